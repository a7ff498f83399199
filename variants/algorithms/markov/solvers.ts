/** The numerical methods of Ciardo, "Data Representation and Efficient Solution", Fig. 10, and the power method. */
import { createErrorEstimate, normalize, SWEEPS_BETWEEN_CHECKS } from './convergence.ts';
import type { RateMatrix, Step } from './rate-matrix.ts';

export const SOLVERS = ['gauss-seidel', 'jacobi', 'power'] as const;

/** The bound on the estimated error, summed over all states. */
const TOLERANCE = 1e-11;
/** The uniformization factor. It is above 1, so that every state has a self-loop and no chain is periodic. */
const UNIFORMIZATION_FACTOR = 1.02;
/** The Poisson probabilities beyond this many standard deviations add up to less than 1e-17. */
const DEVIATIONS = 9;
const FURTHER_STEPS = 40;

export interface Solution {
  /** This is absent if the method did not converge. */
  readonly probabilities?: Float64Array;
  readonly sweeps: number;
  readonly residual: number;
}

export interface SteadyOptions {
  readonly solver: (typeof SOLVERS)[number];
  /**
   * The weight of the new value in Jacobi and Gauss-Seidel. Below 1, both converge on every ergodic chain.
   */
  readonly relaxation: number;
  readonly maxSweeps: number;
}

const uniformRate = (exits: Float64Array) =>
  UNIFORMIZATION_FACTOR * exits.reduce((most, exit) => Math.max(most, exit), 0);

/** The residual is ‖πQ‖₁. */
export function steadyState({ sweep }: RateMatrix, exits: Float64Array, options: SteadyOptions): Solution {
  const { solver, relaxation, maxSweeps } = options;
  const step: Step =
    solver === 'power'
      ? { keep: 1, relax: 0, uniform: 1 / uniformRate(exits) }
      : { keep: 1 - relaxation, relax: relaxation, uniform: 0 };
  let vector = new Float64Array(exits.length).fill(1 / exits.length);
  let next = solver === 'gauss-seidel' ? vector : vector.slice();
  const estimateError = createErrorEstimate(vector, exits);
  let hasConverged = exits.length === 1;
  let sweeps = 0;
  while (!hasConverged && sweeps < maxSweeps) {
    sweep(step, vector, next);
    [vector, next] = [next, vector];
    if (++sweeps % SWEEPS_BETWEEN_CHECKS !== 0) continue;
    normalize(vector);
    // Without relaxation the vectors may cycle with a period that the convergence checks do not see.
    hasConverged = estimateError(vector) <= TOLERANCE && isBalanced(vector);
  }

  function computeResidual(probabilities: Float64Array): number {
    const balance = new Float64Array(exits.length);
    sweep({ keep: 0, relax: 0, uniform: 1 }, probabilities, balance);
    return balance.reduce((sum, value) => sum + Math.abs(value), 0);
  }

  function isBalanced(probabilities: Float64Array): boolean {
    const flow = probabilities.reduce((sum, share, state) => sum + share * exits[state], 0);
    return computeResidual(probabilities) <= 10 * TOLERANCE * flow;
  }

  normalize(vector);
  return { probabilities: hasConverged ? vector : undefined, sweeps, residual: computeResidual(vector) };
}

/**
 * Uniformization. The paper starts the Poisson probabilities at e^(-qt), which is 0 in floating point once
 * qt passes 745. Here they start at 1 where they begin to matter, and are divided by their sum at the end.
 * Once the vector has stopped changing it stands for all later ones, so a large time costs no more than a
 * steady state. The residual is the estimated error of that, plus the probability that rounding lost.
 */
export function transientState(
  { sweep }: RateMatrix,
  exits: Float64Array,
  start: Float64Array,
  { time, maxSweeps }: { readonly time: number; readonly maxSweeps: number },
): Solution {
  const rate = uniformRate(exits);
  const mean = rate * time;
  if (mean === 0) return { probabilities: start, sweeps: 0, residual: 0 };
  const spread = DEVIATIONS * Math.sqrt(mean);
  const [left, right] = [Math.max(0, Math.floor(mean - spread)), Math.ceil(mean + spread + FURTHER_STEPS)];
  const step = { keep: 1, relax: 0, uniform: 1 / rate };
  const estimateError = createErrorEstimate(start, exits);
  const sum = new Float64Array(start.length);
  let [vector, next] = [start.slice(), start.slice()];
  let [sweeps, weight, total, error] = [0, 1, 0, Infinity];

  function include(share: number): void {
    for (let state = 0; state < sum.length; state++) sum[state] += share * vector[state];
    total += share;
  }

  while (sweeps <= right && error > TOLERANCE) {
    if (sweeps === maxSweeps) return { sweeps, residual: error };
    if (sweeps >= left) {
      include(weight);
      weight *= mean / (sweeps + 1);
    }
    sweep(step, vector, next);
    [vector, next] = [next, vector];
    if (++sweeps % SWEEPS_BETWEEN_CHECKS === 0) error = estimateError(vector);
  }
  let rest = sweeps < left ? 1 : 0;
  for (let later = sweeps; sweeps >= left && later <= right; weight *= mean / ++later) rest += weight;
  include(rest);
  const lost = Math.abs(1 - normalize(sum) / total);
  return { probabilities: sum, sweeps, residual: lost + (rest > 0 ? error : 0) };
}
