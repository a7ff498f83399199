/**
 * Whether one side is slower, from times taken in pairs: Wilcoxon's signed-rank test on the logarithms of
 * their ratios. The two times of a pair are neighbours, so a machine that drifts affects both.
 *
 * A few disturbed turns take the highest ranks, and can hide a change. The sign test, in which all pairs
 * weigh the same, does not mind them. So both are made, each at half the level.
 */
import { median, sum } from '../../reports/statistics.ts';

/** The exact chance of so many and so large positive differences, if each sign were a toss of a coin. */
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
  /** The median of head over base. */
  readonly ratio: number;
  /** `unsettled`: the ratio is past the tolerance, but chance could explain that. */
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
