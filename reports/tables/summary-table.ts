/** The view `summary`: metrics down and variants across. An entry is the value on the one instance, or a score. */
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import type { Metric } from '../../suites/metrics.ts';
import { columnOf } from '../naming.ts';
import type { CellRecord } from '../record.ts';
import { metricAt, numberOf } from '../values.ts';
import { entryOf, least, scoreEntries } from './metric-table.ts';
import { scoresByColumn } from './scores.ts';
import { type Entry, legendOf, numberColumn, type Table, textColumn } from './table.ts';

export function summaryTable(
  view: ViewOf<'summary'>,
  records: readonly CellRecord[],
  known: readonly Metric[],
): Table {
  const variants = [...new Set(records.map(columnOf))];
  const scoredRows = new Set<number>();

  function entriesOf(path: string): Entry[] {
    if (view.scores === true) {
      const { scores, rows } = scoresByColumn(records, path);
      scoredRows.add(rows);
      return scoreEntries(variants.map((variant) => scores.get(variant)));
    }
    const own = variants.map((variant) => records.find((record) => columnOf(record) === variant));
    const best = least(own.map((record) => record && numberOf(record, path)));
    return own.map((record) => entryOf(record, metricAt(path, known), best));
  }

  const rows = view.rows.map(({ label, metric }) => [{ text: label }, ...entriesOf(metric)]);
  const scoreNote = `Geometric mean of the ratio to the best, over the ${[...scoredRows].join(' and ')} instances that every scored variant solved.`;
  return {
    title: view.title,
    columns: [textColumn(''), ...variants.map(numberColumn)],
    rows,
    notes: view.scores === true ? [scoreNote] : legendOf(records),
  };
}
