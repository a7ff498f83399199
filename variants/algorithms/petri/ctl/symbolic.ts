/**
 * The symbolic CTL algorithms of Ciardo, Zhao and Jin, "Ten Years of Saturation", section 3.2. All walk
 * the relation backwards within the reachable markings. They differ in EU and in EG.
 */
import { constrainedRelation } from '../../../diagrams/multiway/relations/constrained-relation.ts';
import type { Context } from '../../../diagrams/multiway/relations/context.ts';
import { createImage } from '../../../diagrams/multiway/relations/image.ts';
import { createInverse } from '../../../diagrams/multiway/relations/inverse.ts';
import { createClosure } from '../../../diagrams/multiway/saturation/closure.ts';
import { createConstrainedSaturation } from '../../../diagrams/multiway/saturation/constrained-saturation.ts';
import { createSaturation } from '../../../diagrams/multiway/saturation/saturation.ts';
import type { Domains } from '../../../diagrams/multiway/sets/fixed-domain.ts';
import { EMPTY, type Node } from '../../../diagrams/multiway/store/multiway-store.ts';
import { type Distances, evplusSaturation } from '../distances.ts';
import { satisfying } from '../satisfying.ts';
import { shortestTrace } from '../shortest-trace.ts';
import type { SymbolicNet } from '../symbolic-net.ts';
import type { Model } from './labelling.ts';

interface Backward extends Context {
  readonly domains: Domains;
  readonly locals: number;
  readonly predecessors: (set: Node) => Node;
  /** The nodes that a collection must keep. */
  readonly held: readonly Node[];
  /** Repeats `step`, which must keep the empty set empty, until it changes nothing. It counts the rounds. */
  readonly iterate: (start: Node, step: (set: Node) => Node) => Node;
}

type Until = Model<Node>['until'];
type Always = Model<Node>['always'];

export interface CtlMethod {
  readonly name: string;
  readonly summary: string;
  readonly until: (backward: Backward) => Until;
  readonly always: (backward: Backward, until: Until) => Always;
}

/** EU as in Fig. 15. */
const untilInRounds =
  ({ sets, predecessors, iterate }: Backward): Until =>
  (within, goal) =>
    iterate(goal, (set) => sets.union(set, sets.intersection(predecessors(set), within)));

const untilByFunctions =
  (backward: Backward): Until =>
  (within, goal) => {
    if (within === EMPTY) return goal;
    const { kernel, relation, domains, held } = backward;
    kernel.memo.forget();
    const constrained = constrainedRelation(kernel.store, relation, domains, within);
    return createSaturation({ ...backward, relation: constrained }, (node) => node)(goal, held);
  };

function untilBySaturation(backward: Backward): Until {
  const { from } = createConstrainedSaturation(backward);
  return (within, goal) => from(within, goal, backward.held);
}

/** EG as in Fig. 15. With fairness, it is the nested fixpoint of Emerson and Lei. */
const alwaysInRounds =
  ({ sets: { intersection }, predecessors, iterate }: Backward, until: Until): Always =>
  (within, fair) =>
    iterate(within, (set) =>
      intersection(set, predecessors(fair === undefined ? set : until(set, intersection(set, fair)))),
    );

function alwaysByClosure(backward: Backward): Always {
  const fromCycles = createClosure(backward, backward.locals);
  return (within, fair = within) =>
    fromCycles(within, backward.sets.intersection(within, fair), backward.held);
}

export const ctlMethods: readonly CtlMethod[] = [
  {
    name: 'constrained-saturation',
    summary: 'EU by saturation that checks the constraint as it fires; EG in rounds',
    until: untilBySaturation,
    always: alwaysInRounds,
  },
  {
    name: 'constrained-functions',
    summary: 'EU by ordinary saturation, with the constraint built into each event; EG in rounds',
    until: untilByFunctions,
    always: alwaysInRounds,
  },
  {
    name: 'reach-relation',
    summary: 'EG from the transitive closure of the relation; EU by constrained saturation',
    until: untilBySaturation,
    always: alwaysByClosure,
  },
  { name: 'bfs', summary: 'EU and EG in breadth-first rounds', until: untilInRounds, always: alwaysInRounds },
];

/** How the methods that work in rounds run them. */
export interface RoundOptions {
  /** A fixpoint that reaches the empty set saves the round that would confirm it. */
  readonly stopsWhenEmpty?: boolean;
  /** Each event takes an image of its own, where by default one descent fires them all. */
  readonly firesOneByOne?: boolean;
}

function createPredecessors(context: Context, levels: number, firesOneByOne: boolean): (set: Node) => Node {
  const { image, successors } = createImage(context);
  if (!firesOneByOne) return successors;
  const events = Array.from({ length: levels }, (_, at) => context.relation.events(at + 1)).flat();
  return (set) => events.reduce((found, event) => context.sets.union(found, image(set, event)), EMPTY);
}

/** `reachable` must be the set of markings reachable from `initial`. */
export function symbolicModel(
  space: SymbolicNet,
  initial: Node,
  reachable: Node,
  method: CtlMethod,
  { stopsWhenEmpty = false, firesOneByOne = false }: RoundOptions = {},
) {
  const { kernel, sets, paths } = space;
  const lasting = [initial, reachable];
  const held = [...lasting];
  const keep = (set: Node) => held[held.push(set) - 1];
  let iterations = 0;
  let distances: Distances | undefined;

  const domains = space.domains();
  const context = {
    kernel,
    sets,
    unpacked: space.unpacked,
    relation: createInverse(space.relation, domains),
  };
  const backward: Backward = {
    ...context,
    domains,
    locals: space.locals.count(),
    predecessors: createPredecessors(context, domains.levels, firesOneByOne),
    held,
    iterate(start, step) {
      const slot = held.push(start) - 1;
      for (let old: Node | undefined; old !== held[slot]; iterations++) {
        if (stopsWhenEmpty && held[slot] === EMPTY) break;
        old = held[slot];
        held[slot] = step(old);
        held.length = slot + 1;
        if (kernel.collectionIsDue()) kernel.collect([old, ...held]);
      }
      return held[slot];
    },
  };
  const search = method.until(backward);
  const until: Until = (within, goal) => keep(search(within, keep(goal)));
  const always = method.always(backward, until);

  function traceTo(goal: Node, longest: number): number[] | undefined {
    if (sets.intersection(initial, goal) !== EMPTY) return [];
    if (distances === undefined) {
      kernel.memo.forget();
      distances = evplusSaturation(space)(initial, held);
      lasting.push(...distances.roots);
    }
    const end = distances.nearest(goal);
    return end === undefined || end.distance > longest
      ? undefined
      : shortestTrace(space, distances, end.state, Number(end.distance));
  }

  const model: Model<Node> = {
    atom: (atom) => keep(satisfying(space, reachable, atom, domains)),
    not: (set) => keep(sets.difference(reachable, set)),
    and: (left, right) => keep(sets.intersection(left, right)),
    or: (left, right) => keep(sets.union(left, right)),
    next: (set) => keep(sets.intersection(backward.predecessors(set), reachable)),
    until,
    always: (within, fair) => keep(always(within, fair)),
    hasInitial: (set) => sets.intersection(initial, set) !== EMPTY,
    count: (set) => paths.count([set]),
    traceTo,
    release: () => void held.splice(0, held.length, ...lasting),
  };
  return { model, iterations: () => iterations };
}
