/**
 * A shortest trace from the distance function (Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig.
 * 24): from a nearest marking of the target, walk back, each time to a predecessor that is one closer.
 *
 * A transition with marking-dependent weights cannot simply be undone, so predecessors come from the
 * events: at each level that an event touches, the local states that it takes to the present one.
 */
import { IDENTITY, NO_LOCAL, type RelationNode } from '../multiway/relation.ts';
import type { State } from '../multiway/sets.ts';
import type { Distances } from './distances.ts';
import type { SymbolicNet } from './symbolic-net.ts';
import { createTokenGame } from './token-game.ts';

/** The transitions to fire, by index, from the initial marking to `end`, which lies at `distance`. */
export function shortestTrace(
  space: SymbolicNet,
  distances: Distances,
  end: State,
  distance: number,
): number[] {
  const { locals, chains, net } = space;
  const game = createTokenGame(net);
  const reached = Array.from({ length: locals.levels + 1 }, (): number[] => []);
  for (let local = 0; local < locals.count(); local++) {
    if (space.isConfirmed(local)) reached[locals.level(local)].push(local);
  }
  const inverses = new Map<RelationNode, Map<number, number[]>>();
  const state = [...end];

  function sources(link: RelationNode, target: number): readonly number[] {
    let inverse = inverses.get(link);
    if (inverse === undefined) {
      inverses.set(link, (inverse = new Map<number, number[]>()));
      for (const local of reached[chains.level(link)]) {
        const next = chains.next(link, local);
        if (next !== NO_LOCAL && inverse.get(next)?.push(local) === undefined) inverse.set(next, [local]);
      }
    }
    return inverse.get(target) ?? [];
  }

  /** Turns `state` into a predecessor under `link` that `accepts` takes, or leaves it as it was. */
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

  const trace: number[] = [];
  for (let closer = BigInt(distance - 1); closer >= 0; closer--) {
    // A chain knows nothing of priorities; the token game does.
    const step = space.cases.find(({ chain, transition }) =>
      stepBack(
        chain,
        () =>
          distances.isAt(state, closer) &&
          game.isEnabled(transition, Float64Array.from(locals.markingOf(state))),
      ),
    );
    if (step === undefined)
      throw new Error(`a marking at distance ${closer + 1n} has no predecessor closer by`);
    trace.push(step.transition);
  }
  return trace.reverse();
}
