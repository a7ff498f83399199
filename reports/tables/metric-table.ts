/** The view `table`: instances down, variants across, the best of each row in bold, and scores below. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { type IsApart, setApart } from '../analysis/field.ts';
import { isRoughTime, readInterval } from '../analysis/intervals.ts';
import { rankedValues } from '../analysis/ranks.ts';
import { computeScores } from '../analysis/scores.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Run } from '../records/run.ts';
import { formatValue, heading, pluralize, withUnit } from '../records/units.ts';
import { findMetric, readLowerBound, readValue } from '../records/values.ts';
import {
  buildLegend,
  type Entry,
  NO_VALUE,
  ROUGH,
  statusMark,
  type Table,
  textColumn,
  WIDE,
  WIDE_NOTE,
} from './table.ts';

/** Formats a record's value of a metric, or the status mark that replaces it. */
export function metricEntry(record: CellRecord | undefined, metric: Metric): Entry {
  if (record === undefined) return NO_VALUE;
  const value = readValue(record, metric.name);
  const bound = readLowerBound(record, metric.name);
  if (bound !== undefined) return { ...statusMark(record), text: `≥ ${bound}`, value: `>= ${bound}` };
  if (value === undefined) return statusMark(record) ?? NO_VALUE;
  if (isRoughTime(record, metric.name))
    return { text: ROUGH + formatValue(value, metric), value, tone: 'muted' };
  const { low, high } = readInterval(record, metric.name);
  const detail =
    low < high && high < Infinity ? `${formatValue(low, metric)} to ${withUnit(high, metric)}` : undefined;
  return { text: formatValue(value, metric), value, detail };
}

/** Formats the values of rivals. The best is in bold, with all that cannot be told apart from it. */
export function rivalEntries(
  records: readonly (CellRecord | undefined)[],
  metric: Metric,
  isRanked = true,
): Entry[] {
  const values = isRanked ? rankedValues(records, metric.name) : [];
  const best = minimum(values);
  return records.map((record, at) => {
    const entry = metricEntry(record, metric);
    return best !== undefined && values[at] === best ? { ...entry, tone: 'best' } : entry;
  });
}

function minimum(values: readonly (number | undefined)[]): number | undefined {
  const present = values.filter((value) => value !== undefined);
  return present.length === 0 ? undefined : Math.min(...present);
}

export function scoreEntries(scores: readonly (number | undefined)[]): Entry[] {
  const best = minimum(scores)?.toFixed(2);
  return scores.map((score) =>
    score === undefined
      ? NO_VALUE
      : { text: score.toFixed(2), value: score, tone: score.toFixed(2) === best ? 'best' : undefined },
  );
}

/** Builds the columns of one metric. A field of the answer has no best value and no score. */
function buildBlock(all: readonly (readonly (CellRecord | undefined)[])[], metric: Metric, isApart: IsApart) {
  const grid = all.map((row) => row.map((record) => (record && isApart(record) ? undefined : record)));
  const isRanked = !metric.name.startsWith('answer.') && (grid.at(0)?.length ?? 0) > 1;
  const { scores, rows: scoredRows } = computeScores(
    grid.map((row) => (isRanked ? rankedValues(row, metric.name) : row.map(() => undefined))),
  );
  function apartEntry(record: CellRecord | undefined): Entry {
    const entry = metricEntry(record, metric);
    return entry === NO_VALUE ? entry : { ...entry, text: entry.text + WIDE };
  }
  return {
    rows: grid.map((row, at) =>
      rivalEntries(row, metric, isRanked).map((entry, column) =>
        row[column] === all[at][column] ? entry : apartEntry(all[at][column]),
      ),
    ),
    scoredRows,
    scores: scoreEntries(scores),
  };
}

export function metricTable(
  view: ViewOf<'table'>,
  records: readonly CellRecord[],
  known: readonly Metric[],
  sizes: Run['sizes'] = {},
): Table {
  const metrics = view.metrics.map((path) => findMetric(path, known));
  const variants = [...new Set(records.map(columnLabel))];
  const severalTasks = new Set(records.map(({ task }) => task)).size > 1;
  const rows = groupBy(records, (record) =>
    severalTasks ? `${rowLabel(record)} (${record.task})` : rowLabel(record),
  );
  const grid = [...rows.values()].map((row) =>
    variants.map((variant) => row.find((record) => columnLabel(record) === variant)),
  );
  const blocks = metrics.map((metric) => buildBlock(grid, metric, setApart(records, metric.name, { sizes })));
  const hasWide = blocks.some((block) => block.rows.flat().some(({ text }) => text.endsWith(WIDE)));

  const scoredRows = [...new Set(blocks.map((block) => block.scoredRows).filter((count) => count > 0))];
  const isScored = rows.size > 1 && scoredRows.length > 0;
  const scoreNote =
    'Score: geometric mean of the ratio to the best, over the instances that every scored variant solved ' +
    `with a value above 0 (${scoredRows.join(' and ')} of ${pluralize(rows.size, 'instance')}).`;
  const single = metrics.length === 1;
  return {
    title: single ? heading({ ...metrics[0], label: view.title }) : view.title,
    columns: [
      textColumn('instance'),
      ...metrics.flatMap((metric) =>
        variants.map((variant) => ({
          heading: single ? variant : `${variant} ${heading(metric)}`,
          rawHeading: single ? variant : `${variant} ${metric.name}`,
          align: 'right' as const,
        })),
      ),
    ],
    rows: [...rows.keys()].map((text, at) => [{ text }, ...blocks.flatMap((block) => block.rows[at])]),
    footer: isScored ? [[{ text: 'score' }, ...blocks.flatMap((block) => block.scores)]] : [],
    notes: [
      ...buildLegend(records, view.metrics),
      ...(hasWide ? [WIDE_NOTE] : []),
      ...(isScored ? [scoreNote] : []),
    ],
  };
}
