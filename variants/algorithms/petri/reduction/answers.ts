/** The answers for a net, from the reachable set of its reduced net. */
import { EMPTY, type Node } from '../../../diagrams/multiway/store/multiway-store.ts';
import type { StateSpace } from '../state-space.ts';
import type { SymbolicNet } from '../symbolic-net.ts';
import { toPolynomial } from './multiplicity.ts';
import type { Reduction } from './reduce-net.ts';

/** `reachable` must be everything that the search has reached since `start`. */
export function describeOriginal(reduction: Reduction, space: SymbolicNet, reachable: Node): StateSpace {
  const { places, constants, guards } = reduction;
  const { locals, paths } = space;
  const polynomials = places.map(({ multiplicity }) => toPolynomial(multiplicity));
  const multiplicities = new Array<bigint>(locals.count()).fill(1n);
  const totals = new Float64Array(locals.count());
  let [factor, { extraTokens }, maxTokensInPlace] = [1n, reduction, 0];
  for (const { initial, multiplicity, tokensEach, excess } of constants) {
    factor *= toPolynomial(multiplicity).at(initial);
    extraTokens += tokensEach * initial;
    maxTokensInPlace = Math.max(maxTokensInPlace, initial + excess);
  }
  for (let local = 0; local < locals.count(); local++) {
    if (!space.isConfirmed(local)) continue;
    for (const place of locals.placesOf(local)) {
      const tokens = locals.tokensIn(local, place);
      multiplicities[local] *= polynomials[place].at(tokens);
      totals[local] += places[place].tokensEach * tokens;
      maxTokensInPlace = Math.max(maxTokensInPlace, tokens + places[place].excess);
    }
  }
  return {
    states: factor * paths.countWeighted(reachable, (local) => multiplicities[local]),
    deadlock: space.dead(reachable, space.eventsOf(guards)) !== EMPTY,
    maxTokensInPlace,
    maxTokensPerMarking: extraTokens + Number(paths.longest(reachable, (local) => totals[local])),
  };
}
