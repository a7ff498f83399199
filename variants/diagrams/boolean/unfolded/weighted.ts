/** Weighted counting, sampling and optimizing, each by one pass over the steps of a diagram. */
import type { Unfolded } from './unfold.ts';
import { type Semiring, weigh } from './weigh.ts';
import { toDouble, toWideFloat, type WideFloat, wideFloats } from './wide-float.ts';

/** The weights of false and true, by variable. A variable that is absent has 1 and 1. */
export type LiteralWeights = ReadonlyMap<number, readonly [number, number]>;

/** `random` returns numbers in [0, 1). The result is undefined if there is nothing to draw. */
export type Sampler = (random: () => number) => boolean[] | undefined;

const weighAsFloats = (diagram: Unfolded, weights: LiteralWeights) =>
  weigh(diagram, wideFloats, (variable, value) => toWideFloat(weights.get(variable)?.[value] ?? 1));

export const countWeighted = (diagram: Unfolded, weights: LiteralWeights): number =>
  toDouble(weighAsFloats(diagram, weights).total);

function drawPosition(weights: readonly WideFloat[], random: () => number): number {
  const total = weights.reduce(wideFloats.plus);
  // Rounding can leave a remainder, which goes to the last alternative that is possible.
  const last = weights.findLastIndex(({ digits }) => digits > 0);
  let rest = random() * total.digits;
  for (let at = 0; at < last; at++) {
    rest -= toDouble(weights[at], total.exponent);
    if (rest < 0) return at;
  }
  return last;
}

/** Draws satisfying assignments in proportion to their weights, of which none may be negative. */
export function createSampler(diagram: Unfolded, weights: LiteralWeights = new Map()): Sampler {
  const { total, descend } = weighAsFloats(diagram, weights);
  return (random) => (total.digits === 0 ? undefined : descend((each) => drawPosition(each, random)));
}

const costs: Semiring<number> = {
  zero: Infinity,
  one: 0,
  plus: (left, right) => Math.min(left, right),
  times: (left, right) => left + right,
};

/** Minimizes the sum of the prices of the true variables. A variable that is absent costs nothing. */
export function findCheapest(
  diagram: Unfolded,
  prices: ReadonlyMap<number, number>,
): { cost: number; assignment: boolean[] } | undefined {
  const { total, descend } = weigh(diagram, costs, (variable, value) =>
    value === 1 ? (prices.get(variable) ?? 0) : 0,
  );
  if (total === Infinity) return undefined;
  return { cost: total, assignment: descend((each) => each.indexOf(Math.min(...each))) };
}
