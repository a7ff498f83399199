/** Our value for one cell of a paper's table. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Column, Reprint } from '../../suites/experiments/reprint.ts';
import { convert } from '../analysis/figures.ts';
import { type Interval, isStartUpTime, readInterval } from '../analysis/intervals.ts';
import { combine, divideIntervals } from '../analysis/quantities.ts';
import { scoresByColumn } from '../analysis/scores.ts';
import { sum } from '../analysis/statistics.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { formatRounded, formatValue } from '../records/units.ts';
import { findMetric, readLimit, readValue, select, type Value, withoutGuests } from '../records/values.ts';
import { metricEntry } from './metric-table.ts';
import { type Entry, NO_VALUE, ROUGH, statusMark } from './table.ts';
import { totalEntries } from './totals.ts';

export type Row = Reprint['rows'][number];

export interface Cell {
  readonly entry: Entry;
  /** The records that the entry shows. */
  readonly shown: readonly CellRecord[];
  /** It is a ratio, a mean or a total, so a verdict on one of its records is not about it. */
  readonly isDerived?: boolean;
}

const EMPTY_CELL: Cell = { entry: NO_VALUE, shown: [] };

const SCIENTIFIC = /^\d(?:\.(\d+))?e\d+$/;

/** Where the paper has scientific notation, ours has one more digit, since papers both round and truncate. */
function formatLike(printed: string, value: Value, metric: Metric): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  const [match, digits] = [SCIENTIFIC.exec(printed), String(value)];
  if (match === null || !/^\d\d+$/.test(digits)) return formatValue(value, metric);
  return `${digits[0]}.${digits.slice(1, 2 + (match.at(1)?.length ?? 0))}e${digits.length - 1}`;
}

/** Several records can have a value for one cell. One that was measured in turns goes first. */
function chooseRecord(records: readonly CellRecord[], metric: string): CellRecord | undefined {
  const valued = records.filter(
    (record) => readValue(record, metric) !== undefined && !isStartUpTime(record, metric),
  );
  return (
    valued.find((record) => readInterval(record, metric).high < Infinity) ??
    valued.at(0) ??
    records.find(statusMark)
  );
}

function intervalEntry({ high, value }: Interval, format: (value: number) => string): Entry {
  if (value === undefined || !Number.isFinite(value)) return NO_VALUE;
  return high === Infinity
    ? { text: ROUGH + format(value), value, tone: 'muted' }
    : { text: format(value), value };
}

/** Computes a ratio, or a mean over the instances that the row lists. */
function derivedCell(row: Row, column: Column, metric: Metric, ofRow: readonly CellRecord[]): Cell {
  const { to, times = 1, plus = 0 } = { ...column, ...row };
  const sides = [...groupBy(ofRow, ({ instance }) => instance).values()].map((own) =>
    [column.of, ...(to === undefined ? [] : [to])].map((side) =>
      chooseRecord(select(own, side), metric.name),
    ),
  );
  const shown = sides.flat().filter((record) => record !== undefined);
  const isMean = (row.over ?? column.over) === 'mean';
  const mark = shown.map(statusMark).find((entry) => entry !== undefined);
  if (mark !== undefined && !isMean) return { entry: mark, shown };
  if (sides.length < (row.of?.instances?.length ?? 1) || shown.length < sides.flat().length)
    return EMPTY_CELL;
  const values = sides.map((pair) =>
    pair
      .flatMap((record) => (record === undefined ? [] : readInterval(record, metric.name)))
      .reduce(divideIntervals),
  );
  const mean = combine(values, (all) => (times * sum(all)) / all.length + plus);
  const entry = intervalEntry(mean, to === undefined ? formatRounded : (ratio) => ratio.toFixed(2));
  return entry === NO_VALUE ? EMPTY_CELL : { entry, shown, isDerived: true };
}

/** A score over some of the paper's instances says nothing about its score over all of them. */
function scoreCell(
  { scoreAmong }: Row,
  own: readonly CellRecord[],
  metric: string,
  records: readonly CellRecord[],
): Cell {
  const shown = select(own, scoreAmong);
  if (shown.length === 0) return EMPTY_CELL;
  const [column, hosts] = [columnLabel(shown[0]), withoutGuests(select(records, scoreAmong))];
  const amongHosts = scoresByColumn(hosts, metric);
  const { scores, rows } =
    shown[0].guest === true ? scoresByColumn([...hosts, ...shown], metric) : amongHosts;
  // A guest may be the best, which raises all scores by one factor. That factor is taken out again.
  const [anchor = '', anchorScore = NaN] =
    [...amongHosts.scores].find(([, score]) => score !== undefined) ?? [];
  const factor = (scores.get(anchor) ?? NaN) / anchorScore;
  const value = (scores.get(column) ?? NaN) / factor;
  if (Number.isNaN(value) || rows < (scoreAmong?.instances?.length ?? 0)) return EMPTY_CELL;
  return { entry: { text: value.toFixed(2), value }, shown };
}

/** Returns undefined for a cell that has only the printed value. */
export function measureCell(
  row: Row,
  column: Column,
  printed: string,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Cell | undefined {
  const measure = { ...column, ...row };
  if (measure.metric === undefined || column.of === undefined || row.of === undefined) return undefined;
  const metric = findMetric(measure.metric, metrics);
  // A guest fills only the cells that name it.
  const isNamed = ({ variant }: CellRecord) =>
    [row.of, column.of].some((of) => of?.variants?.includes(variant));
  const ofRow = select(records, row.of).filter((record) => record.guest !== true || isNamed(record));
  const own = select(ofRow, column.of);
  if (own.length === 0) return EMPTY_CELL;
  if (measure.scoreAmong !== undefined) return scoreCell(measure, own, metric.name, records);
  if (measure.over === 'solved' || measure.over === 'total') {
    const limit = records.flatMap((record) => readLimit(record, 'seconds') ?? []).at(0);
    return {
      entry: totalEntries(own, limit)[measure.over === 'solved' ? 0 : 1],
      shown: own,
      isDerived: true,
    };
  }
  if (measure.over === 'mean' || measure.to !== undefined) return derivedCell(row, column, metric, ofRow);
  const record = chooseRecord(own, metric.name);
  if (record === undefined) return EMPTY_CELL;
  const entry = metricEntry(record, metric);
  const read = readValue(record, metric.name);
  if (read === undefined || metric.unit !== 'count') return { entry, shown: [record] };
  const value = convert(read, measure);
  return { entry: { text: formatLike(printed, value, metric), value }, shown: [record] };
}
