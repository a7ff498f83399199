/**
 * Decides when an iteration has converged. A small change proves little if the changes shrink slowly, so
 * the error is estimated as the sum of all changes to come, assuming that they keep shrinking at the
 * latest rate. Changes are measured in probabilities and in flows, since a rare state may have a large
 * rate.
 */
export const SWEEPS_BETWEEN_CHECKS = 10;
/** A change this small is rounding error. */
const NOISE = 1e-14;

/** Scales `vector` to the sum 1, using Kahan summation, and returns its previous sum. */
export function normalize(vector: Float64Array): number {
  let [sum, lost] = [0, 0];
  for (const value of vector) {
    const next = sum + (value - lost);
    lost = next - sum - (value - lost);
    sum = next;
  }
  for (let state = 0; state < vector.length; state++) vector[state] /= sum;
  return sum;
}

/**
 * Returns a function that estimates the error of each successive vector. It reports the greater of its
 * last two estimates.
 */
export function createErrorEstimate(
  start: Float64Array,
  exits: Float64Array,
): (vector: Float64Array) => number {
  const last = start.slice();
  let [lastChange, lastError] = [0, Infinity];
  return (vector) => {
    let [moved, flowMoved, flow] = [0, 0, 0];
    for (let state = 0; state < vector.length; state++) {
      const difference = Math.abs(vector[state] - last[state]);
      moved += difference;
      flowMoved += difference * exits[state];
      flow += vector[state] * exits[state];
    }
    last.set(vector);
    // A chain that comes to rest has no flow to compare with.
    const change = Math.max(moved, flowMoved / Math.max(flow, NOISE));
    const shrinking = change < lastChange ? change / (1 - change / lastChange) : Infinity;
    const error = change <= NOISE ? change : shrinking;
    const greater = Math.max(error, lastError);
    [lastChange, lastError] = [change, error];
    return greater;
  };
}
