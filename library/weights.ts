/** Checks the numbers that users give to weighted counting, sampling and optimizing. */
import type { LiteralWeights } from '../variants/diagrams/boolean/unfolded/weighted.ts';
import { formatArgument } from './arguments.ts';
import type { ByVariable, Variables } from './variables.ts';

/** For each variable, the weight of false and the weight of true. The default is 1 and 1. */
export type Weights = ByVariable<readonly number[]>;

/** Returns numbers from 0 up to but not including 1, as `Math.random` does. */
export type Random = () => number;

export const readWeights = (variables: Variables, weights: Weights): LiteralWeights =>
  variables.resolveKeys(weights, (pair, key) => {
    if (pair instanceof Array && pair.length === 2 && pair.every(Number.isFinite)) return [pair[0], pair[1]];
    throw new RangeError(
      `the weights of ${formatArgument(key)} must be two finite numbers, for false and true, not ${formatArgument(pair)}`,
    );
  });

export function readSamplingWeights(variables: Variables, weights: Weights): LiteralWeights {
  const resolved = readWeights(variables, weights);
  for (const [variable, pair] of resolved) {
    if (Math.min(...pair) < 0)
      throw new RangeError(
        `sampling takes no negative weight, and ${formatArgument(variables.present(variable))} has one`,
      );
  }
  return resolved;
}

export const readCosts = (variables: Variables, costs: ByVariable<number>): Map<number, number> =>
  variables.resolveKeys(costs, (cost, key) => {
    if (Number.isFinite(cost)) return cost;
    throw new RangeError(
      `the cost of ${formatArgument(key)} must be a finite number, not ${formatArgument(cost)}`,
    );
  });

/** A number outside the range would bias the samples without any sign of it. */
export const checkRandom =
  (random: Random): Random =>
  () => {
    const fraction = random();
    if (fraction >= 0 && fraction < 1) return fraction;
    throw new RangeError(`random must return a number from 0 to below 1, not ${formatArgument(fraction)}`);
  };
