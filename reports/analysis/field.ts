/** Chooses the one instance on which variants are compared, for the advice, the heat maps and the plots' captions. */
import { isTime, type Metric } from '../../suites/core/metrics.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionKey, questionOptions, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Run } from '../records/run.ts';
import { formatRounded } from '../records/units.ts';
import { findMetric } from '../records/values.ts';
import { type Interval, readInterval } from './intervals.ts';
import { divideIntervals } from './quantities.ts';

const MAX_NAMED = 3;

export interface Contender extends Interval {
  readonly record: CellRecord;
}

const countVariants = (field: readonly Contender[]) =>
  new Set(field.map(({ record }) => record.variant)).size;

/**
 * Returns the contenders on the instance where the most variants can be compared, the largest among such.
 * Times compare only within an experiment, where they took turns. Exact figures compare across experiments.
 * An instance on which some variant needs nothing, such as no node for a constant, gives no ratios.
 */
export function chooseField(
  records: readonly CellRecord[],
  metric: string,
  count = countVariants,
): Contender[] | undefined {
  const contenders = records
    .map((record) => ({ ...readInterval(record, metric), record }))
    .filter(({ low, value }) => low > 0 || value === 0);
  const fields = groupBy(contenders, ({ record }) => (isTime(metric) ? questionKey : rowLabel)(record));
  return [...fields.values()]
    .map((field) => [...new Map(field.map((one) => [columnLabel(one.record), one])).values()])
    .filter((field) => count(field) > 1 && field.some(({ high }) => high < Infinity))
    .filter((field) => field.every(({ low }) => low > 0))
    .sort(
      (a, b) =>
        count(b) - count(a) ||
        (b[0].record.size ?? 0) - (a[0].record.size ?? 0) ||
        questionOptions(a[0].record).length - questionOptions(b[0].record).length,
    )
    .at(0);
}

/** Sorts a field from the lowest up. The winners are those that no rival beats beyond the noise. */
export function splitField(field: readonly Contender[]) {
  const sorted = field.toSorted((a, b) => (a.value ?? a.low) - (b.value ?? b.low));
  const ceiling = Math.min(...field.map(({ high }) => high));
  return {
    sorted,
    winners: sorted.filter(({ low }) => low <= ceiling),
    others: sorted.filter(({ low }) => low > ceiling),
  };
}

/** Names the first few variants, and counts the rest. */
export function nameVariants(some: readonly Pick<Contender, 'record'>[]): string {
  const names = some.slice(0, MAX_NAMED).map(({ record }) => columnLabel(record));
  return names.join(', ') + (some.length > MAX_NAMED ? ` and ${some.length - MAX_NAMED} more` : '');
}

/** Says how many times as high the rival is, or gives a lower bound if it has no value. */
export function describeMargin(rival: Interval, best: Interval): string {
  const { low, value } = divideIntervals(rival, best);
  return value === undefined ? `over ${formatRounded(low)}` : formatRounded(value);
}

/** A cell that draws a picture is left out: it is tiny, and its time includes the drawing. */
export const isFamilyRecord = ({ family, experiment, options }: CellRecord): boolean =>
  family !== undefined && experiment !== undefined && options.picture !== 'yes';

/** Returns the metric by which a task says which variant is smaller, in nodes or in bytes. */
export function findSizeMetric(
  task: string,
  unit: 'count' | 'bytes',
  { sizes, metrics }: Run,
): Metric | undefined {
  const { metric, also } = sizes[task] ?? {};
  return [metric, also]
    .flatMap((name) => (name === undefined ? [] : findMetric(name, metrics)))
    .find((one) => one.unit === unit);
}

export type IsApart = (record: CellRecord) => boolean;

/**
 * Nodes of different widths do not compare, but their bytes do. So where `metric` counts nodes and some records
 * have narrow ones, those with wide ones are set apart: they are shown, but cannot be the best.
 */
export function setApart(
  records: readonly CellRecord[],
  metric: string,
  { sizes }: Pick<Run, 'sizes'>,
): IsApart {
  function isWide({ task, metrics }: CellRecord): boolean {
    const unless = sizes[task]?.unless;
    return unless !== undefined && Object.hasOwn(metrics, unless);
  }
  const isMixed =
    metric.endsWith('Nodes') && records.some((record) => record.status === 'ok' && !isWide(record));
  return (record) => isMixed && isWide(record);
}
