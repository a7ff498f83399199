/** The quantities that a claim is about: one interval for each of its cells, and their aggregate. */
import { isTime } from '../../suites/core/metrics.ts';
import type { Claim } from '../../suites/experiments/presentation.ts';
import { groupBy } from '../records/group-by.ts';
import { questionKey } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { readSeries, select } from '../records/values.ts';
import { type Interval, readInterval } from './intervals.ts';
import { fitPowerLaw, geometricMean, median, sum } from './statistics.ts';

export interface Quantity extends Interval {
  readonly record: CellRecord;
  /** For a ratio: the records that it is taken to, and its dividend and divisor. */
  readonly rivals?: readonly CellRecord[];
  readonly terms?: readonly [dividend: Interval, divisor: Interval];
}

const divide = (dividend: number, divisor: number) =>
  dividend === 0 && divisor === 0 ? 1 : dividend / divisor;

export function divideIntervals(a: Interval, b: Interval): Interval {
  const value = a.value === undefined || b.value === undefined ? undefined : divide(a.value, b.value);
  if (value !== undefined && a.low === a.high && b.low === b.high) return { low: value, high: value, value };
  return { low: a.low / b.high || 0, high: a.high / b.low || Infinity, value };
}

const point = (value: number): Interval => ({ low: value, high: value, value });

/** Applies a function that grows with each of its arguments to intervals. */
export function combine(
  intervals: readonly Interval[],
  apply: (values: readonly number[]) => number,
): Interval {
  const values = intervals.flatMap(({ value }) => value ?? []);
  return {
    low: apply(intervals.map(({ low }) => low)),
    high: apply(intervals.map(({ high }) => high)),
    value: values.length === intervals.length ? apply(values) : undefined,
  };
}

/** The least of several values is known if every missing one is known to be larger. */
function least(intervals: readonly Interval[]): Interval {
  const value = Math.min(...intervals.map((one) => one.value ?? Infinity));
  const isKnown = intervals.every((one) => one.value !== undefined || one.low >= value);
  return { ...combine(intervals, (values) => Math.min(...values)), value: isKnown ? value : undefined };
}

/** Divides the record's series by the claim's, and returns the ratio furthest out of range or nearest to it. */
function worstStep(
  record: CellRecord,
  { metric, toSeries = [], atLeast = -Infinity, atMost = Infinity }: Claim,
): Interval {
  const ratios = readSeries(record, metric).flatMap((value, step) => {
    const published = toSeries.at(step) ?? null;
    return published === null ? [] : divide(value, published);
  });
  if (ratios.length === 0) return { low: 0, high: Infinity };
  const excess = (ratio: number) => Math.max(ratio - atMost, atLeast - ratio);
  return point(ratios.reduce((a, b) => (excess(b) > excess(a) ? b : a)));
}

/** Exact cells take no part in a claim on time, unless they hit a limit. */
export function measureClaim(claim: Claim, all: readonly CellRecord[]): Quantity[] {
  const { metric, of, to, toPublished, sameVariant, times = 1 } = claim;
  const takesPart = ({ metrics }: CellRecord) => !isTime(metric) || metrics.turns !== 0;
  const subjects = select(all, of).filter(takesPart);
  if (claim.toSeries !== undefined)
    return subjects.map((record) => ({ ...worstStep(record, claim), record }));
  if (toPublished !== undefined) {
    return subjects
      .filter(({ instance }) => Object.hasOwn(toPublished, instance))
      .map((record) => ({
        ...divideIntervals(readInterval(record, metric), point(toPublished[record.instance])),
        record,
      }));
  }
  if (to === undefined) return subjects.map((record) => ({ ...readInterval(record, metric), record }));
  // A claim that selects its two sides by their options compares across those options.
  const pairKey = (record: CellRecord) => {
    const options = Object.entries(record.options).filter(([name]) => !Object.hasOwn(to.options ?? {}, name));
    return (
      questionKey({ ...record, options: Object.fromEntries(options) }) +
      (sameVariant === true ? record.variant : '')
    );
  };
  const candidates = groupBy(select(all, to).filter(takesPart), pairKey);
  return subjects.flatMap((record) => {
    const rivals = candidates.get(pairKey(record))?.filter((rival) => rival !== record) ?? [];
    if (rivals.length === 0) return [];
    const dividend = combine([readInterval(record, metric)], ([value]) => times * value);
    const divisor = least(rivals.map((rival) => readInterval(rival, metric)));
    return { ...divideIntervals(dividend, divisor), record, rivals, terms: [dividend, divisor] as const };
  });
}

/** The slope is steepest with the small sizes at their lowest and the large ones at their highest. */
function fitExponent(quantities: readonly Quantity[]): Interval {
  const measured = quantities.filter(({ low, high }) => low > 0 && high < Infinity);
  const middle = geometricMean(measured.map(({ record }) => record.size ?? 0));
  const fit = (pick: (quantity: Quantity, isLarge: boolean) => number) =>
    fitPowerLaw(measured.map((one) => [one.record.size ?? 0, pick(one, (one.record.size ?? 0) > middle)]))
      .exponent;
  return {
    low: fit(({ low, high }, isLarge) => (isLarge ? low : high)),
    high: fit(({ low, high }, isLarge) => (isLarge ? high : low)),
    value: fit(({ low, value = low }) => value),
  };
}

/** Aggregates quantities as the claim's `over` says. The ends are NaN if there are too few. */
export function aggregate({ over, to }: Claim, quantities: readonly Quantity[]): Interval {
  if (over === 'exponent') return fitExponent(quantities);
  if (over !== 'total') return combine(quantities, over === 'median' ? median : geometricMean);
  const side = (which: 0 | 1) =>
    combine(
      quantities.flatMap(({ terms }) => terms?.[which] ?? []),
      sum,
    );
  return to === undefined ? combine(quantities, sum) : divideIntervals(side(0), side(1));
}
