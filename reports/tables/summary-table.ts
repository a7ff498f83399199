/** The view `summary`: metrics down and variants across. An entry is the value on the one instance, or a score. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { scoresByColumn } from '../analysis/scores.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { findMetric } from '../records/values.ts';
import { rivalEntries, scoreEntries } from './metric-table.ts';
import { buildLegend, type Entry, numberColumn, type Table, textColumn } from './table.ts';

export function summaryTable(
  view: ViewOf<'summary'>,
  records: readonly CellRecord[],
  known: readonly Metric[],
): Table {
  const variants = [...new Set(records.map(columnLabel))];
  const scoredRows = new Set<number>();

  function buildEntries(path: string): Entry[] {
    if (view.scores === true) {
      const { scores, rows } = scoresByColumn(records, path);
      scoredRows.add(rows);
      return scoreEntries(variants.map((variant) => scores.get(variant)));
    }
    const own = variants.map((variant) => records.find((record) => columnLabel(record) === variant));
    return rivalEntries(own, findMetric(path, known));
  }

  const rows = view.rows.map(({ label, metric }) => [{ text: label }, ...buildEntries(metric)]);
  const scoreNote = `Geometric mean of the ratio to the best, over the ${[...scoredRows].join(' and ')} instances that every scored variant solved.`;
  return {
    title: view.title,
    columns: [textColumn(''), ...variants.map(numberColumn)],
    rows,
    notes:
      view.scores === true
        ? [scoreNote]
        : buildLegend(
            records,
            view.rows.map(({ metric }) => metric),
          ),
  };
}
