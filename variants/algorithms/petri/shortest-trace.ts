/**
 * Extracts a shortest trace from the distance function (Ciardo, Zhao and Jin, "Ten Years of Saturation",
 * Fig. 24): from a nearest marking of the target, walk back, each time to a predecessor that is one
 * closer.
 *
 * A transition with marking-dependent weights cannot simply be undone, so predecessors come from the
 * events: at each level that an event touches, the local states that it takes to the present one.
 */
import { IDENTITY, NO_LOCAL, type RelationNode } from '../../diagrams/multiway/relations/relation.ts';
import type { State } from '../../diagrams/multiway/sets/sets.ts';
import { hasPriorities } from '../../problems/petri-net.ts';
import type { Distances } from './distances.ts';
import type { SymbolicNet } from './symbolic-net.ts';
import { createTokenGame } from './token-game.ts';

/**
 * Returns the indices of the transitions to fire from the initial marking to `end`, which lies at
 * `distance`.
 */
export function shortestTrace(
  space: SymbolicNet,
  distances: Distances,
  end: State,
  distance: number,
): number[] {
  const { locals, chains, net } = space;
  const game = hasPriorities(net) ? createTokenGame(net) : undefined;
  const reached = space.domains().of;
  const inverses = new Map<RelationNode, Map<number, number[]>>();
  const state = [...end];

  function sources(link: RelationNode, target: number): readonly number[] {
    let inverse = inverses.get(link);
    if (inverse === undefined) {
      inverses.set(link, (inverse = new Map<number, number[]>()));
      for (const local of reached(chains.level(link))) {
        const next = chains.next(link, local);
        if (next !== NO_LOCAL && inverse.get(next)?.push(local) === undefined) inverse.set(next, [local]);
      }
    }
    return inverse.get(target) ?? [];
  }

  /** Replaces `state` by a predecessor under `link` for which `accepts` holds, or leaves it unchanged. */
  function stepBack(link: RelationNode, accepts: () => boolean): boolean {
    if (link === IDENTITY) return accepts();
    const at = chains.level(link) - 1;
    const target = state[at];
    for (const source of sources(link, target)) {
      state[at] = source;
      if (stepBack(chains.rest(link), accepts)) return true;
    }
    state[at] = target;
    return false;
  }

  // A chain ignores priorities, so they are checked with the token game.
  const isAllowed = (transition: number) =>
    game?.isEnabled(transition, Float64Array.from(locals.markingOf(state))) ?? true;

  const { cases } = space;
  const trace: number[] = [];
  // The events that failed at one step mostly fail at the next too, so the search continues where it stopped.
  for (let next = 0, failures = 0; trace.length < distance; next = (next + 1) % cases.length) {
    const { chain, transition } = cases[next];
    const closer = BigInt(distance - trace.length - 1);
    if (stepBack(chain, () => distances.isAt(state, closer) && isAllowed(transition))) {
      trace.push(transition);
      failures = 0;
    } else if (++failures === cases.length)
      throw new Error(`no marking at distance ${closer} precedes the trace`);
  }
  return trace.reverse();
}
