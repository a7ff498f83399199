export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median absolute deviation, a measure of spread that is robust to an outlier. */
export function medianAbsoluteDeviation(values: readonly number[]): number {
  const middle = median(values);
  return median(values.map((value) => Math.abs(value - middle)));
}

/** The 97.5% quantiles of Student's t distribution with 1 to 9 degrees of freedom. */
const STUDENT = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262];

/** Returns the 97.5% quantile of Student's t. Beyond the table, a series is within 0.002 of it. */
export const studentQuantile = (degrees: number): number =>
  STUDENT.at(degrees - 1) ?? 1.96 + 2.372 / degrees + 3.1 / degrees ** 2;

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * Fits y = factor × x^exponent to the positive points, by least squares on log-log axes. The result is NaN
 * without two distinct x.
 */
export function fitPowerLaw(points: readonly (readonly [x: number, y: number])[]): {
  factor: number;
  exponent: number;
} {
  const logs = points.filter(([x, y]) => x > 0 && y > 0).map((point) => point.map(Math.log));
  if (new Set(logs.map(([x]) => x)).size < 2) return { factor: NaN, exponent: NaN };
  const [meanX, meanY] = [0, 1].map((axis) => sum(logs.map((point) => point[axis])) / logs.length);
  const exponent =
    sum(logs.map(([x, y]) => (x - meanX) * (y - meanY))) / sum(logs.map(([x]) => (x - meanX) ** 2));
  return { factor: Math.exp(meanY - exponent * meanX), exponent };
}
