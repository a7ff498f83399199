/**
 * Breadth-first search that stores every marking. It is the baseline for the symbolic methods. Markings
 * are numbered as they are found, so the table is also the queue.
 */
import type { Condition } from '../../problems/marking-condition.ts';
import { MAX_TOKENS, type PetriNet } from '../../problems/petri-net.ts';
import { TokenLimitError } from './errors.ts';
import { createMarkingTable } from './marking-table.ts';
import type { StateSpace } from './state-space.ts';
import { createTokenGame, type Marking } from './token-game.ts';

export interface Explored extends StateSpace {
  readonly maxDistance: number;
  /** A shortest firing sequence to the target, if there is a target and it can be reached. */
  readonly trace?: readonly number[];
}

export interface Visitor {
  /** Called for each marking in the order of their numbers, before its edges. `distance` never decreases. */
  readonly marking: (index: number, marking: Marking, isDead: boolean, distance: number) => void;
  readonly edge?: (target: number) => void;
  /**
   * Whether traces may be requested for the markings found from now on. Once it returns false, it must
   * stay false.
   */
  readonly keepsOrigins: () => boolean;
}

export function walk(net: PetriNet, mostTokens: number, visitor: Visitor) {
  const { enabled, changes, fire } = createTokenGame(net);
  const markings = createMarkingTable(net.places.length);
  const marking = Float64Array.from(net.initial);
  const after = marking.slice();
  /** For each marking after the first, the one that it was found from and the transition. */
  const origins: number[] = [];

  function put(place: number, tokens: number): void {
    if (tokens > mostTokens) throw new TokenLimitError(place);
    markings.put(place, tokens);
  }

  net.initial.forEach((tokens, place) => {
    put(place, tokens);
  });
  markings.add();
  for (let index = 0, distance = 0, layerEnd = 1; index < markings.count(); index++) {
    if (index === layerEnd) [distance, layerEnd] = [distance + 1, markings.count()];
    markings.read(index, marking);
    const transitions = enabled(marking);
    visitor.marking(index, marking, transitions.length === 0, distance);
    for (const transition of transitions) {
      fire(transition, marking, after);
      markings.draft(index);
      for (const { place } of changes[transition]) put(place, after[place]);
      const known = markings.count();
      const target = markings.add();
      if (target === known && visitor.keepsOrigins()) origins.push(index, transition);
      visitor.edge?.(target);
    }
  }

  function traceTo(end: number): number[] {
    const trace: number[] = [];
    for (let index = end; index > 0; index = origins[2 * index - 2]) trace.push(origins[2 * index - 1]);
    return trace.reverse();
  }
  return { markings, traceTo };
}

/** The search of `hasFewMarkings` gives up after reading this many places and transitions. */
const MAX_WORK = 1_000_000;

/** Returns true only if the net has at most `limit` markings. A very large net may get false regardless. */
export function hasFewMarkings(net: PetriNet, limit: number): boolean {
  const affordable = Math.min(limit, MAX_WORK / (net.places.length + net.transitions.length));
  const tooMany = new RangeError('the net has too many markings');
  function count(index: number): void {
    if (index >= affordable) throw tooMany;
  }
  try {
    walk(net, MAX_TOKENS, { marking: count, edge: count, keepsOrigins: () => false });
    return true;
  } catch (error) {
    if (error === tooMany || error instanceof TokenLimitError) return false;
    throw error;
  }
}

export function explore(net: PetriNet, mostTokens: number, target?: Condition): Explored {
  const { holds } = createTokenGame(net);
  const seen = { deadlock: false, maxTokensInPlace: 0, maxTokensPerMarking: 0, maxDistance: 0 };
  let found = -1;
  const isSought = () => target !== undefined && found < 0;
  const { markings, traceTo } = walk(net, mostTokens, {
    marking(index, marking, isDead, distance) {
      let total = 0;
      for (let place = 0; place < marking.length; place++) {
        total += marking[place];
        if (marking[place] > seen.maxTokensInPlace) seen.maxTokensInPlace = marking[place];
      }
      seen.maxTokensPerMarking = Math.max(seen.maxTokensPerMarking, total);
      seen.maxDistance = distance;
      seen.deadlock ||= isDead;
      if (target !== undefined && found < 0 && holds(target, marking)) found = index;
    },
    keepsOrigins: isSought,
  });
  return { ...seen, states: BigInt(markings.count()), trace: found < 0 ? undefined : traceTo(found) };
}
