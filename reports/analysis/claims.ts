/**
 * Judges a claim against the records.
 *
 * Each quantity is an interval. A measured value is a point, a time-out lies above the limit, and any
 * other missing value could be anything. A limit therefore decides a claim only where it proves it.
 */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Claim } from '../../suites/experiments/presentation.ts';
import { groupBy } from '../records/group-by.ts';
import { describeCell, questionKey } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Section } from '../records/run.ts';
import { formatRounded, pluralize, withUnit } from '../records/units.ts';
import { findMetric, readLimit, readLowerBound, readNumber, readSeries, select } from '../records/values.ts';
import { parseCitation } from './citation.ts';
import type { Judgement } from './figures.ts';
import { fitPowerLaw, geometricMean, median, sum } from './statistics.ts';

interface Interval {
  readonly low: number;
  readonly high: number;
  readonly record?: CellRecord;
  /** The dividend and divisor of a measured ratio. */
  readonly terms?: readonly [dividend: number, divisor: number];
}

function toInterval(record: CellRecord, metric: string): Interval {
  const value = readNumber(record, metric);
  return {
    low: value ?? readLimit(record, metric) ?? readLowerBound(record, metric) ?? 0,
    high: value ?? Infinity,
    record,
  };
}

const divide = (dividend: number, divisor: number) =>
  dividend === divisor && dividend === 0 ? 1 : dividend / divisor;

/**
 * Divides the record's series by the claim's, and returns the ratio that is furthest out of range, or
 * nearest to leaving it.
 */
function worstStep(
  record: CellRecord,
  { metric, toSeries = [], atLeast = -Infinity, atMost = Infinity }: Claim,
): Interval {
  const ratios = readSeries(record, metric).flatMap((value, step) => {
    const published = toSeries.at(step) ?? null;
    return published === null ? [] : divide(value, published);
  });
  if (ratios.length === 0) return { low: 0, high: Infinity, record };
  const excess = (ratio: number) => Math.max(ratio - atMost, atLeast - ratio);
  const worst = ratios.reduce((a, b) => (excess(b) > excess(a) ? b : a));
  return { low: worst, high: worst, record };
}

function ratiosToPublished(
  records: readonly CellRecord[],
  metric: string,
  published: Readonly<Record<string, number>>,
): Interval[] {
  return records
    .filter(({ instance }) => Object.hasOwn(published, instance))
    .map((record) => {
      const { low, high } = toInterval(record, metric);
      return { low: low / published[record.instance], high: high / published[record.instance], record };
    });
}

/** Aggregates measured quantities as the claim's `over` says. Returns NaN if there are too few. */
function aggregate({ over, to }: Claim, quantities: readonly Interval[]): number {
  if (over === 'exponent')
    return fitPowerLaw(quantities.map(({ record, low }) => [record?.size ?? 0, low])).exponent;
  const values = quantities.map(({ low }) => low);
  if (over !== 'total') return (over === 'median' ? median : geometricMean)(values);
  const side = (which: 0 | 1) => sum(quantities.map(({ terms }) => terms?.[which] ?? 0));
  return to === undefined ? sum(values) : divide(side(0), side(1));
}

function measureClaim(claim: Claim, records: readonly CellRecord[]): Interval[] {
  const { metric, of, to, sameVariant } = claim;
  const subjects = select(records, of);
  if (claim.toSeries !== undefined) return subjects.map((record) => worstStep(record, claim));
  if (claim.toPublished !== undefined) return ratiosToPublished(subjects, metric, claim.toPublished);
  if (to === undefined) return subjects.map((record) => toInterval(record, metric));
  // A claim that selects its two sides by their options compares across those options.
  const pairKey = (record: CellRecord) => {
    const options = Object.entries(record.options).filter(([name]) => !Object.hasOwn(to.options ?? {}, name));
    return (
      questionKey({ ...record, options: Object.fromEntries(options) }) +
      (sameVariant === true ? record.variant : '')
    );
  };
  const rivals = groupBy(select(records, to), pairKey);
  return subjects.flatMap((record) => {
    const others = rivals.get(pairKey(record))?.filter((rival) => rival !== record) ?? [];
    if (others.length === 0) return [];
    const mine = toInterval(record, metric);
    const theirs = others.map((rival) => toInterval(rival, metric));
    const leastLow = Math.min(...theirs.map(({ low }) => low));
    const leastHigh = Math.min(...theirs.map(({ high }) => high));
    const isMeasured = mine.low === mine.high && leastLow === leastHigh;
    const low = isMeasured ? divide(mine.low, leastHigh) : mine.low / leastHigh || 0;
    return [
      { low, high: isMeasured ? low : mine.high / leastLow || Infinity, record, terms: [mine.low, leastLow] },
    ];
  });
}

export function judgeClaim(
  claim: Claim,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Judgement {
  const { over = 'each', atLeast = -Infinity, atMost = Infinity } = claim;
  const all = measureClaim(claim, records);
  if (all.length === 0) return { verdict: 'not run', ours: '–' };
  const show = (value: number) =>
    (claim.to ?? claim.toSeries ?? claim.toPublished) === undefined
      ? withUnit(value, findMetric(claim.metric, metrics))
      : `${formatRounded(value)}×`;
  const wanted = (text: (value: number) => string) =>
    [
      atLeast > -Infinity ? `at least ${text(atLeast)}` : [],
      atMost < Infinity ? `at most ${text(atMost)}` : [],
    ]
      .flat()
      .join(' and ');
  const isInside = ({ low, high }: Interval) => low >= atLeast && high <= atMost;
  const isOutside = ({ low, high }: Interval) => high < atLeast || low > atMost;

  const used = all.filter((quantity) =>
    over === 'each' ? isInside(quantity) || isOutside(quantity) : quantity.low === quantity.high,
  );
  if (used.length === 0)
    return { verdict: 'undecided', ours: '–', remark: 'No cell gave the values to decide it.' };
  const coverage =
    used.length < all.length
      ? `${used.length} of ${pluralize(all.length, 'cell')}`
      : pluralize(all.length, 'cell');

  if (over !== 'each') {
    const summary = aggregate(claim, used);
    if (Number.isNaN(summary))
      return { verdict: 'undecided', ours: '–', remark: 'Too few cells gave a value.' };
    const holds = isInside({ low: summary, high: summary });
    const text = over === 'exponent' ? formatRounded : show;
    const ours = `${text(summary)}, the ${over.replace('-', ' ')} of ${coverage}`;
    const remark = `It should be ${wanted(text)}. ${claim.note ?? ''}`.trim();
    return holds ? { verdict: 'holds', ours } : { verdict: 'fails', ours, remark };
  }
  const ours = `${formatRange(used, show)} in ${coverage}`;
  const against = used.filter(isOutside);
  if (against.length === 0) return { verdict: 'holds', ours };
  const excess = ({ low, high }: Interval) => Math.max(low - atMost, atLeast - high);
  const worst = against.reduce((a, b) => (excess(b) > excess(a) ? b : a));
  const where = worst.record === undefined ? '' : describeCell({ ...worst.record, experiment: undefined });
  const remark =
    `It should be ${wanted(show)}. Out of range in ${pluralize(against.length, 'cell')}, most in ${where}. ${claim.note ?? ''}`.trim();
  return { verdict: 'fails', ours, remark };
}

/**
 * Like `judgeClaim`, but leaves a paper's claim undecided if only stand-ins for its instances ran, or too
 * few of them. Runs of the first release store `conclusive` only where it differs from having no note.
 */
export function judgeSectionClaim(
  { note, conclusive = note === undefined }: Pick<Section, 'note' | 'conclusive'>,
  claim: Claim,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Judgement {
  const judgement = judgeClaim(claim, records, metrics);
  const { verdict, ours } = judgement;
  if (conclusive || !parseCitation(claim.source).isPaper || (verdict !== 'holds' && verdict !== 'fails'))
    return judgement;
  return {
    verdict: 'undecided',
    ours,
    remark: `It ${verdict} on these cells, which are too few or not the paper's.`,
  };
}

function formatRange(quantities: readonly Interval[], show: (value: number) => string): string {
  const known = ({ low, high }: Interval) => (high === Infinity ? low : high);
  const text = (quantity: Interval) => {
    if (quantity.low === quantity.high) return show(quantity.low);
    const above =
      quantity.record?.status !== 'ok' && quantity.record?.atLeast !== undefined ? 'at least' : 'over';
    return `${quantity.high === Infinity ? above : 'under'} ${show(known(quantity))}`;
  };
  const sorted = quantities.toSorted((a, b) => known(a) - known(b));
  return [...new Set([text(sorted[0]), text(sorted[sorted.length - 1])])].join(' to ');
}
