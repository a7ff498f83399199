/**
 * Judges a claim against the records. It holds or fails only if a whole interval lies on that side of its
 * threshold, so a noisy time or a limit decides a claim only where it proves it.
 */
import { isTime, type Metric } from '../../suites/core/metrics.ts';
import type { Claim } from '../../suites/experiments/presentation.ts';
import { describeCell } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Section } from '../records/run.ts';
import { formatRounded, pluralize, withUnit } from '../records/units.ts';
import { findMetric } from '../records/values.ts';
import { parseCitation } from '../../suites/experiments/citation.ts';
import type { Judgement } from './figures.ts';
import type { Interval } from './intervals.ts';
import { aggregate, measureClaim, type Quantity } from './quantities.ts';

type Show = (value: number) => string;

function locate({ low, high }: Interval, { atLeast = -Infinity, atMost = Infinity, strict = false }: Claim) {
  const isBelow = (a: number, b: number) => (strict && Number.isFinite(a + b) ? a < b : a <= b);
  if (isBelow(atLeast, low) && isBelow(high, atMost)) return 'inside';
  return isBelow(atLeast, high) && isBelow(low, atMost) ? 'across' : 'outside';
}

/** The time of one process can be off by this factor, and a time-out is seen in only one process. */
const PROCESS_DRIFT = 2;

/** Like `locate`, but a ratio of times that rests on a time-out must clear the threshold by the drift. */
function locateBeyondDrift(interval: Interval, claim: Claim): ReturnType<typeof locate> {
  const { low, high, value } = interval;
  const restsOnTimeOut = isTime(claim.metric) && claim.to !== undefined && value === undefined;
  return locate(restsOnTimeOut ? { low: low / PROCESS_DRIFT, high: high * PROCESS_DRIFT } : interval, claim);
}

const isInformative = ({ low, high }: Interval) => low > 0 || high < Infinity;

function describeRange({ atLeast, atMost, strict = false }: Claim, show: Show): string {
  const ends = [
    ...(atLeast === undefined ? [] : [`${strict ? 'above' : 'at least'} ${show(atLeast)}`]),
    ...(atMost === undefined ? [] : [`${strict ? 'below' : 'at most'} ${show(atMost)}`]),
  ];
  return `It should be ${ends.join(' and ')}.`;
}

function formatInterval({ low, high, value, record }: Interval & Partial<Quantity>, show: Show): string {
  if (high === Infinity && value === undefined)
    return `${record?.status !== 'ok' && record?.atLeast !== undefined ? 'at least' : 'over'} ${show(low)}`;
  if (value === undefined) return `under ${show(high)}`;
  return low === high || high === Infinity ? show(value) : `${show(value)} (${show(low)} to ${show(high)})`;
}

function formatRange(quantities: readonly Quantity[], show: Show): string {
  const known = ({ low, high, value }: Interval) => value ?? (high === Infinity ? low : high);
  const sorted = quantities.toSorted((a, b) => known(a) - known(b));
  return [...new Set([sorted[0], sorted[sorted.length - 1]].map((one) => formatInterval(one, show)))].join(
    ' to ',
  );
}

const ACROSS = 'The interval spans the threshold.';
const NEAR_TIME_OUT = 'It rests on a time-out that lies too near the threshold.';

function conclude(claim: Claim, intervals: readonly Interval[], ours: string, why: string): Judgement {
  const sides = intervals.map((one) => locateBeyondDrift(one, claim));
  if (sides.every((side) => side === 'inside')) return { verdict: 'holds', ours };
  if (!sides.includes('outside')) {
    const spans = intervals.some((one) => locate(one, claim) === 'across');
    return { verdict: 'undecided', ours, remark: spans ? ACROSS : NEAR_TIME_OUT };
  }
  return {
    verdict: 'fails',
    ours,
    remark: `${why} ${claim.note ?? ''}`.trim(),
    ...(claim.cause && { cause: claim.cause }),
  };
}

/**
 * A claim on each row is judged on the rows that have a value. A cell that a limit cut short has no exact figure,
 * and a bound on that figure which decides nothing must not count against the claim any more than no bound would.
 */
function withoutOpenBounds(claim: Claim, quantities: readonly Quantity[]): readonly Quantity[] {
  if (isTime(claim.metric) || (claim.over ?? 'each') !== 'each') return quantities;
  const others = quantities.filter((one) => one.value !== undefined || locate(one, claim) !== 'across');
  return others.length > 0 ? others : quantities;
}

export function judgeClaim(
  claim: Claim,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Judgement {
  const { over = 'each' } = claim;
  const all = measureClaim(claim, records);
  if (all.length === 0) return { verdict: 'not run', ours: '–' };
  const used = withoutOpenBounds(claim, all.filter(isInformative));
  if (used.length === 0) {
    const isRough = all.some(({ value }) => value !== undefined);
    const remark = isRough
      ? 'Its times come from one process each, so they have no interval.'
      : 'No cell gave the values to decide it.';
    return { verdict: 'undecided', ours: '–', remark };
  }
  const show = (value: number) =>
    (claim.to ?? claim.toSeries ?? claim.toPublished) === undefined
      ? withUnit(value, findMetric(claim.metric, metrics))
      : `${formatRounded(value)}×`;
  const coverage = `${used.length < all.length ? `${used.length} of ` : ''}${pluralize(all.length, 'cell')}`;

  if (over !== 'each') {
    // A cell with a rough time is not left out: it could have any value, and so could the aggregate.
    const summary = aggregate(
      claim,
      all.filter((one) => isInformative(one) || one.value !== undefined),
    );
    if (Number.isNaN(summary.low + summary.high) || !isInformative(summary))
      return { verdict: 'undecided', ours: '–', remark: 'Too few cells gave a value.' };
    const text = over === 'exponent' ? formatRounded : show;
    const ours = `${formatInterval(summary, text)}, the ${over.replace('-', ' ')} of ${coverage}`;
    return conclude(claim, [summary], ours, describeRange(claim, text));
  }
  const place = used.length === 1 ? `on ${used[0].record.instance}` : `in ${coverage}`;
  const ours = `${formatRange(used, show)} ${place}`;
  const against = used.filter((one) => locateBeyondDrift(one, claim) === 'outside');
  if (against.length === 0) return conclude(claim, used, ours, '');
  const { atLeast = -Infinity, atMost = Infinity } = claim;
  const excess = ({ low, high }: Interval) => Math.max(low - atMost, atLeast - high);
  const worst = against.reduce((a, b) => (excess(b) > excess(a) ? b : a));
  const where = describeCell({ ...worst.record, experiment: undefined });
  const why = `${describeRange(claim, show)} Out of range in ${pluralize(against.length, 'cell')}, most in ${where}.`;
  return conclude(claim, used, ours, why);
}

/**
 * An aggregate over some of a paper's rows says nothing about the aggregate over all of them. A paper's claim on
 * each row is judged on those that ran, but we do not let a target of our own hold on some of its rows.
 */
function hasAllRows(claim: Claim, records: readonly CellRecord[]): boolean {
  const quantities = measureClaim(claim, records);
  if (quantities.filter(isInformative).length < (claim.sampleSize ?? 0)) return false;
  const measured = new Set(quantities.map(({ record }) => record.instance));
  const takesSomeRows = (claim.over ?? 'each') === 'each' && parseCitation(claim.source).isPaper;
  return takesSomeRows || (claim.of.instances ?? []).every((row) => measured.has(row));
}

/** Runs of the first release store `conclusive` only where it differs from having no note. */
const isConclusive = ({ note, conclusive }: Pick<Section, 'note' | 'conclusive'>): boolean =>
  conclusive ?? note === undefined;

/**
 * Like `judgeClaim`, but leaves a paper's claim undecided unless the paper's own rows ran. Where cells were
 * omitted, a claim of our own needs its rows too.
 */
export function judgeSectionClaim(
  section: Pick<Section, 'note' | 'conclusive' | 'omitted'>,
  claim: Claim,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Judgement {
  const judgement = judgeClaim(claim, records, metrics);
  const { verdict, ours } = judgement;
  const needsRows = parseCitation(claim.source).isPaper || section.omitted !== undefined;
  if (!needsRows || (verdict !== 'holds' && verdict !== 'fails')) return judgement;
  if (isConclusive(section) && hasAllRows(claim, records)) return judgement;
  return {
    verdict: 'undecided',
    ours,
    remark: `It ${verdict} on these cells, which are too few or not the paper's.`,
  };
}

/** Returns the records of one question on whose times a claim is still undecided. */
export function findUndecidedTimes(claims: readonly Claim[], records: readonly CellRecord[]): CellRecord[] {
  return claims
    .filter(({ metric, over }) => isTime(metric) && over !== 'exponent')
    .flatMap((claim) =>
      measureClaim(claim, records).filter((quantity) => locate(quantity, claim) === 'across'),
    )
    .flatMap(({ record, rivals = [] }) => [record, ...rivals]);
}
