/** Finds the changes between two sets of records. `docs/regressions.md` gives the rules. */
import { readInterval } from '../../reports/analysis/intervals.ts';
import { median } from '../../reports/analysis/statistics.ts';
import { cellKey, describeCell } from '../../reports/records/naming.ts';
import type { CellRecord, SolvedRecord } from '../../reports/records/record.ts';
import { formatRounded, withUnit } from '../../reports/records/units.ts';
import { isFailure, isTrusted, readNumber } from '../../reports/records/values.ts';
import { type Table, textColumn } from '../../reports/tables/table.ts';
import { finalNodes, isExact, type Metric, peakRssBytes, seconds } from '../../suites/core/metrics.ts';
import { firstDifference } from '../../suites/core/verdict.ts';
import { tasks } from '../../suites/tasks/index.ts';

export interface Change {
  readonly kind: 'regression' | 'improvement' | 'unsettled' | 'changed' | 'added' | 'removed';
  readonly cell: string;
  readonly what: string;
}

export interface Comparison {
  readonly changes: readonly Change[];
  /** The number of cells that both sides have, and the number of those whose times could be compared. */
  readonly shared: number;
  readonly timed: number;
}

type Finding = Omit<Change, 'cell'>;

const MIN_SAMPLES = 3;
/** A smaller difference is noise from the scheduler and the JIT compiler, whatever the ratio. */
const MIN_SECONDS = 0.02;

/** When V8 collects its heap is a matter of chance, so resident memory must change by this much beyond its intervals. */
const MIN_MEMORY_RATIO = 1.2;

const stateOf = (record: CellRecord) =>
  record.status === 'ok' && isFailure(record) ? record.check : record.status;

function samplesOf(record: CellRecord): readonly number[] | undefined {
  const samples = isTrusted(record) ? record.metrics.samples : undefined;
  return typeof samples === 'object' && samples.length >= MIN_SAMPLES ? samples : undefined;
}

/**
 * A time has changed if the gap between the two ranges of samples exceeds both their total width and the
 * tolerance.
 */
function timeChange(base: readonly number[], head: readonly number[], tolerance: number): Finding[] {
  const isSlower = median(head) > median(base);
  const [fast, slow] = isSlower ? [base, head] : [head, base];
  const width = (samples: readonly number[]) => Math.max(...samples) - Math.min(...samples);
  const noise = Math.max(width(base) + width(head), tolerance * median(fast), MIN_SECONDS);
  if (Math.min(...slow) - Math.max(...fast) <= noise) return [];
  return [timeFinding(median(base), median(head))];
}

export const timeFinding = (base: number, head: number, ratio = head / base): Finding => ({
  kind: ratio > 1 ? 'regression' : 'improvement',
  what: `time ${withUnit(base, seconds)} → ${withUnit(head, seconds)} (${formatRounded(ratio)}×)`,
});

/** Threads race for the cache and for the slots of the store, so their costs differ from run to run. */
function isThreaded({ task, variant, options }: CellRecord): boolean {
  const found = tasks.find(({ name }) => name === task)?.variants.find(({ name }) => name === variant);
  return (found?.cores?.(options) ?? 1) > 1;
}

function exactChanges(base: SolvedRecord, head: SolvedRecord, metrics: readonly Metric[]): Finding[] {
  return metrics.flatMap((metric): Finding[] => {
    const [before, after] = [readNumber(base, metric.name), readNumber(head, metric.name)];
    if (before === after) return [];
    const values = [before, after].map((value) => (value === undefined ? 'none' : withUnit(value, metric)));
    // Bytes are shown rounded, which would hide a small change.
    const shown =
      values[0] === values[1] ? [before, after].map((value) => `${String(value)} ${metric.unit}`) : values;
    const what = `${metric.label} ${shown.join(' → ')}`;
    if (before === undefined || after === undefined)
      return metric.tracked === true ? [{ kind: 'changed', what }] : [];
    return [{ kind: after > before ? 'regression' : 'improvement', what }];
  });
}

function memoryChange(base: SolvedRecord, head: SolvedRecord): Finding[] {
  const [before, after] = [base, head].map((record) => readInterval(record, peakRssBytes.name));
  if (before.value === undefined || after.value === undefined) return [];
  const isHigher = after.value > before.value;
  const [lower, higher] = isHigher ? [before, after] : [after, before];
  if (higher.low <= lower.high * MIN_MEMORY_RATIO) return [];
  const values = [before.value, after.value].map((value) => withUnit(value, peakRssBytes));
  return [
    { kind: isHigher ? 'regression' : 'improvement', what: `${peakRssBytes.label} ${values.join(' → ')}` },
  ];
}

function metricChanges(base: SolvedRecord, head: SolvedRecord, metrics: readonly Metric[]): Finding[] {
  // The size of a peer's tables decides when it collects, and so all its costs. The result stays the same.
  if (base.setting !== head.setting) return exactChanges(base, head, [finalNodes]);
  const exact = metrics.filter((metric) => (isThreaded(head) ? metric.tracked : isExact(metric)));
  const judgesMemory = metrics.some(({ name }) => name === peakRssBytes.name);
  return [...exactChanges(base, head, exact), ...(judgesMemory ? memoryChange(base, head) : [])];
}

function compareCell(base: CellRecord | undefined, head: CellRecord, metrics: readonly Metric[]): Finding[] {
  const transition = `${base === undefined ? 'new' : stateOf(base)} → ${stateOf(head)}`;
  if (isFailure(head)) return [{ kind: 'regression', what: `${transition}: ${head.message ?? ''}` }];
  if (base === undefined) return [{ kind: 'added', what: stateOf(head) }];
  if (isTrusted(base) && isTrusted(head)) {
    const difference = firstDifference('answer', head.answer, base.answer);
    return difference === undefined
      ? metricChanges(base, head, metrics)
      : [{ kind: 'regression', what: `${difference} before` }];
  }
  if (isTrusted(base) || isTrusted(head))
    return [{ kind: isTrusted(base) ? 'regression' : 'improvement', what: transition }];
  return stateOf(base) === stateOf(head) ? [] : [{ kind: 'changed', what: transition }];
}

/**
 * Only the given `metrics` are judged. `tolerance` is the smallest relative change of time that counts. Without
 * it, times are not compared.
 */
export function compareRecords(
  base: readonly CellRecord[],
  head: readonly CellRecord[],
  metrics: readonly Metric[],
  tolerance?: number,
): Comparison {
  const unmatched = new Map(base.map((record) => [cellKey(record), record]));
  let timed = 0;
  const changes = head.flatMap((record) => {
    const earlier = unmatched.get(cellKey(record));
    unmatched.delete(cellKey(record));
    const found = compareCell(earlier, record, metrics);
    const [before, after] = [earlier && samplesOf(earlier), samplesOf(record)];
    if (tolerance !== undefined && before !== undefined && after !== undefined) {
      timed++;
      found.push(...timeChange(before, after, tolerance));
    }
    return found.map((finding): Change => ({ cell: describeCell(record), ...finding }));
  });
  const removed = [...unmatched.values()].map((record): Change => ({
    cell: describeCell(record),
    kind: 'removed',
    what: stateOf(record),
  }));
  return { changes: [...changes, ...removed], shared: base.length - removed.length, timed };
}

const TONES = {
  regression: 'alarm',
  improvement: 'good',
  unsettled: 'warning',
  changed: 'warning',
  added: 'muted',
  removed: 'muted',
} as const;

/** Builds the table of changes, with the regressions first. */
export function changesTable(
  title: string,
  changes: readonly Change[],
  notes: readonly string[] = [],
  maxRows = Infinity,
): Table {
  const rank = ({ kind }: Change) => Object.keys(TONES).indexOf(kind);
  return {
    title,
    columns: ['change', 'cell', 'what'].map(textColumn),
    rows: changes
      .toSorted((a, b) => rank(a) - rank(b))
      .slice(0, maxRows)
      .map(({ kind, cell, what }) => [{ text: kind, tone: TONES[kind] }, { text: cell }, { text: what }]),
    notes: [
      ...(changes.length > maxRows
        ? [`${changes.length - maxRows} more are left out; --json gives all.`]
        : []),
      ...notes,
    ],
  };
}
