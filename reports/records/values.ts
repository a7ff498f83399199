/**
 * Reads values out of records. Every table, plot and verdict goes through here, so none shows a value of a
 * wrong answer.
 */
import { type Metric, rssGrowthBytes } from '../../suites/core/metrics.ts';
import type { Selector } from '../../suites/experiments/presentation.ts';
import { questionKey } from './naming.ts';
import type { CellName, CellRecord, SolvedRecord } from './record.ts';

export const isTrusted = (record: CellRecord): record is SolvedRecord =>
  record.status === 'ok' && record.check !== 'wrong' && record.check !== 'disputed';

/** A failure is a wrong answer, a disputed answer or a crash. It makes the exit status 1. */
export const isFailure = (record: CellRecord): boolean =>
  record.status === 'ok' ? !isTrusted(record) : record.status === 'error';

/** A variant that has joined an experiment is shown beside its own, and has no part in its verdicts. */
export const withoutGuests = (records: readonly CellRecord[]): CellRecord[] =>
  records.filter(({ guest }) => guest !== true);

/** Tests all of a selector but its `having`, which needs the records of other cells. */
export function matches(
  cell: CellName,
  { task, family, instances, variants, options = {} }: Selector,
): boolean {
  return (
    (task === undefined || cell.task === task) &&
    (family === undefined || cell.family === family) &&
    (instances?.includes(cell.instance) ?? true) &&
    (variants?.includes(cell.variant) ?? true) &&
    Object.entries(options).every(([name, value]) => cell.options[name] === value)
  );
}

export function select(records: readonly CellRecord[], where: Selector = {}): CellRecord[] {
  const { having } = where;
  const reaches = (record: CellRecord) =>
    record.variant === having?.variant && (readNumber(record, having.metric) ?? -Infinity) >= having.atLeast;
  const qualified = having && new Set(records.filter(reaches).map(questionKey));
  return records.filter((record) => matches(record, where) && (qualified?.has(questionKey(record)) ?? true));
}

export type Value = number | string | boolean;

/**
 * `path` is the name of a metric, or a path into a metric or the answer, such as `nodesPerLevel.0` or
 * `answer.counts.0`.
 */
export function readValue(record: CellRecord, path: string): Value | undefined {
  if (!isTrusted(record)) return undefined;
  if (path === rssGrowthBytes.name) {
    const { peakRssBytes, baseRssBytes = 0 } = record.metrics;
    return typeof peakRssBytes === 'number' ? peakRssBytes - Number(baseRssBytes) : undefined;
  }
  const steps = path.includes('.') ? path.split('.') : [path];
  let value: unknown = steps[0] === 'answer' ? record : record.metrics;
  for (const step of steps) {
    value =
      typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[step] : undefined;
  }
  return typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean'
    ? value
    : undefined;
}

export function readNumber(record: CellRecord, path: string): number | undefined {
  const value = readValue(record, path);
  return value === undefined || typeof value === 'boolean' || !Number.isFinite(Number(value))
    ? undefined
    : Number(value);
}

/** Reads a metric that is a list. The result is empty if the record has no such metric. */
export function readSeries(record: CellRecord, metric: string): readonly number[] {
  const value = isTrusted(record) ? record.metrics[metric] : undefined;
  return typeof value === 'object' ? value : [];
}

/** The lower bound that an unfinished cell had reached on this field of the answer. */
export function readLowerBound(record: CellRecord, path: string): number | undefined {
  if (record.status === 'ok') return undefined;
  return Object.entries(record.atLeast ?? {}).find(([field]) => path === `answer.${field}`)?.[1];
}

/** The limit that a record hit, if that is a lower bound on this metric. */
export function readLimit(record: CellRecord, path: string): number | undefined {
  if (record.status === 'timeout' && path === 'seconds') return record.limit;
  return record.status === 'memout' && path === 'peakRssBytes' ? record.limit : undefined;
}

export function findMetric(path: string, metrics: readonly Metric[]): Metric {
  return (
    [...metrics, rssGrowthBytes].find(({ name }) => name === path) ?? {
      name: path,
      label: path.replace(/^answer\./, ''),
      unit: 'count',
    }
  );
}
