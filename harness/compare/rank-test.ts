/**
 * Tests whether one side is slower, from paired times, by Wilcoxon's signed-rank test on the logarithms of
 * their ratios. The two times of a pair are taken back to back, so a drift of the machine affects both.
 *
 * A few outliers take the highest ranks, and can hide a change. The sign test weighs all pairs equally and
 * is robust to them. Both tests are therefore run, each at half the significance level.
 */
import { median, sum } from '../../reports/analysis/statistics.ts';

/**
 * Exact one-sided p-value of Wilcoxon's signed-rank test. With a constant `weightOf`, it is that of the
 * sign test.
 */
export function signedRankPValue(differences: readonly number[], weightOf = (rank: number) => rank): number {
  const ranked = differences.filter((one) => one !== 0).sort((a, b) => Math.abs(a) - Math.abs(b));
  const observed = sum(ranked.map((one, at) => (one > 0 ? weightOf(at + 1) : 0)));
  let distribution = [1];
  for (let rank = 1; rank <= ranked.length; rank++) {
    const [before, weight] = [distribution, weightOf(rank)];
    distribution = Array.from(
      { length: before.length + weight },
      (_, total) => ((before.at(total) ?? 0) + (total < weight ? 0 : before[total - weight])) / 2,
    );
  }
  return sum(distribution.slice(observed));
}

export interface Shift {
  /** The median ratio of the head's time to the base's. */
  readonly ratio: number;
  /** `unsettled` means that the ratio is beyond the tolerance, but not statistically significant. */
  readonly verdict: 'slower' | 'faster' | 'same' | 'unsettled';
  readonly pValue: number;
}

export function testShift(
  base: readonly number[],
  head: readonly number[],
  { tolerance, level }: { tolerance: number; level: number },
): Shift {
  const logs = head.map((time, at) => Math.log(time / base[at]));
  const middle = median(logs);
  const oriented = logs.map((one) => one * Math.sign(middle));
  const pValue = Math.min(1, 2 * signedRankPValue(oriented), 2 * signedRankPValue(oriented, () => 1));
  const direction = middle > 0 ? 'slower' : 'faster';
  const verdict =
    Math.abs(middle) <= Math.log1p(tolerance) ? 'same' : pValue <= level ? direction : 'unsettled';
  return { ratio: Math.exp(middle), verdict, pValue };
}
