/**
 * The transition relation of a net: a disjunction of events, each a conjunction of one function per level
 * (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 2.7).
 *
 * A weight that reads a place of another level does not fit that form. Such a transition becomes one event
 * for each number of tokens that the place has been seen to hold, and gains events as the search goes on.
 * Priorities do not fit it either: stored diagrams subtract the higher-priority events from it, and
 * implicit nodes cannot.
 */
import { createImplicitRelation } from '../../diagrams/multiway/relations/implicit-relation.ts';
import { createRelationDiagram, type Layout } from '../../diagrams/multiway/relations/relation-diagram.ts';
import type { Relation, RelationNode } from '../../diagrams/multiway/relations/relation.ts';
import { hasPriorities, type PetriNet, type Transition } from '../../problems/petri-net.ts';
import { combinations, computeEffects, placesReadAcross } from '../../problems/transition-effects.ts';
import { createConjuncts } from './conjuncts.ts';
import { TokenLimitError, UnsupportedNetError } from './errors.ts';
import type { LocalStates } from './local-states.ts';

/** A stored diagram for each event, one for all events with the same top, or implicit nodes. */
export type RelationForm = 'by-event' | 'by-variable' | 'implicit';

/** A transition, for one choice of the tokens in the places that it reads across levels. */
export interface Case {
  readonly transition: number;
  readonly chain: RelationNode;
}

export interface RelationOptions {
  readonly form: RelationForm;
  readonly layout: Layout;
  readonly mostTokens: number;
  /** The largest number of local states, and of relation nodes. */
  readonly capacity: number;
}

export function createNetRelation(net: PetriNet, locals: LocalStates, options: RelationOptions) {
  const { form, layout, mostTokens, capacity } = options;
  const usesPriorities = hasPriorities(net);
  if (form === 'implicit' && usesPriorities)
    throw new UnsupportedNetError('an implicit node reads one level, and priorities span several');
  const conjuncts = createConjuncts(locals);
  const chains = createImplicitRelation(conjuncts, capacity);
  const matrices = createRelationDiagram(layout, chains, locals.rank, capacity);
  const { level, row, targetAt, restAt, nodes, bytes } = form === 'implicit' ? chains : matrices;
  /** The places that each transition reads across levels, and the transitions that read each place so. */
  let reads: number[][] = [];
  const readers = new Map<number, number[]>();

  function findReads(): void {
    reads = net.transitions.map((transition) => placesReadAcross(transition, locals.levelOfPlace));
    readers.clear();
    reads.forEach((places, transition) => {
      for (const place of places) readers.set(place, [...(readers.get(place) ?? []), transition]);
    });
  }

  findReads();

  const isConfirmed = new Uint8Array(capacity);
  /** The token counts that have been seen in each place that some weight reads. */
  const seen = new Map<number, Set<number>>();
  const cases: Case[] = [];
  let byTop: RelationNode[][] = [];
  let isStale = true;
  let maxInPlace = 0;

  function addCase(transition: number, fixed?: ReadonlyMap<number, number>): void {
    const chain = chains.chain(conjuncts.of(computeEffects(net.transitions[transition], fixed)));
    cases.push({ transition, chain });
    isStale = true;
  }

  function addCasesReading(place: number, tokens: number): void {
    seen.get(place)?.add(tokens);
    const values = (other: number) => (other === place ? [tokens] : (seen.get(other) ?? []));
    for (const transition of readers.get(place) ?? [])
      for (const fixed of combinations(reads[transition], values)) addCase(transition, fixed);
  }

  function discover(local: number): void {
    isConfirmed[local] = 1;
    for (const place of locals.placesOf(local)) {
      const tokens = locals.tokensIn(local, place);
      if (tokens > mostTokens) throw new TokenLimitError(place);
      if (tokens > maxInPlace) maxInPlace = tokens;
      if (seen.size > 0 && seen.get(place)?.has(tokens) === false) addCasesReading(place, tokens);
    }
  }

  function groupByTop(events: readonly RelationNode[]): RelationNode[][] {
    const groups = Array.from({ length: locals.levels() + 1 }, (): RelationNode[] => []);
    for (const event of new Set(events)) groups[level(event)].push(event);
    return groups;
  }

  function eventOf({ transition, chain }: Case): RelationNode {
    if (form === 'implicit') return chain;
    const { priority } = net.transitions[transition];
    const rivals = usesPriorities
      ? cases.filter((other) => net.transitions[other.transition].priority > priority)
      : [];
    return matrices.conjunction(
      chain,
      rivals.map((rival) => rival.chain),
    );
  }

  function sortEvents(): void {
    byTop = groupByTop(cases.map(eventOf));
    if (form === 'by-variable')
      byTop = byTop.map((events) => (events.length < 2 ? events : [matrices.union(events)]));
    isStale = false;
  }

  const relation: Relation = {
    level,
    row,
    targetAt,
    restAt,
    events(top) {
      if (isStale) sortEvents();
      return byTop[top];
    },
    confirm(local) {
      if (isConfirmed[local] === 0) discover(local);
    },
  };

  return {
    relation,
    chains,
    cases: cases as readonly Case[],
    isConfirmed: (local: number): boolean => isConfirmed[local] === 1,
    eventOf,
    findReads,
    /**
     * Yields the events of the cases so far, by ascending top level. Each is updated just before it is
     * yielded.
     */
    *eachEvent(): Generator<RelationNode, void> {
      for (const one of cases.toSorted((a, b) => chains.level(a.chain) - chains.level(b.chain)))
        yield eventOf(one);
    },
    /** Returns the events of transitions outside the net, by their top levels. Their weights must be constant. */
    eventsOf: (others: readonly Transition[]): Relation['events'] => {
      const built = others.map((other) => chains.chain(conjuncts.of(computeEffects(other))));
      const groups = groupByTop(
        form === 'implicit' ? built : built.map((chain) => matrices.conjunction(chain, [])),
      );
      return (top) => groups[top];
    },
    /** The largest number of tokens that a place has held in a confirmed local state. */
    maxInPlace: (): number => maxInPlace,
    entries: matrices.entries,
    size: () => ({ relationNodes: nodes(), relationBytes: bytes() }),
    /** Forgets all that was discovered. Call it before the local states are cleared. */
    restart: (): void => {
      isConfirmed.fill(0, 0, locals.count());
      conjuncts.clear();
      chains.clear();
      matrices.clear();
      cases.length = maxInPlace = 0;
      isStale = true;
      seen.clear();
      for (const place of readers.keys()) seen.set(place, new Set());
      for (let transition = 0; transition < reads.length; transition++)
        if (reads[transition].length === 0) addCase(transition);
    },
  };
}
