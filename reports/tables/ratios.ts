/** The view `ratios`: one variant's values over another's, each column beside the published one. */
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { groupBy, rowOf } from '../naming.ts';
import type { CellRecord } from '../record.ts';
import { geometricMean } from '../statistics.ts';
import { numberOf } from '../values.ts';
import { type Entry, legendOf, markOf, NOTHING, numberColumn, type Table, textColumn } from './table.ts';

const entryOf = (ratio: number | undefined): Entry =>
  ratio !== undefined && Number.isFinite(ratio) ? { text: ratio.toFixed(2), value: ratio } : NOTHING;

export function ratioTable(view: ViewOf<'ratios'>, records: readonly CellRecord[]): Table {
  const rows = [...groupBy(records, rowOf)];
  const columns = view.columns.flatMap(({ heading, metric, of, to, published }) => {
    const ours = rows.map(([, rivals]) => {
      const sides = [of, to].map((variant) => rivals.find((rival) => rival.variant === variant));
      const [dividend = NaN, divisor = NaN] = sides.map((record) => record && numberOf(record, metric));
      return sides.flatMap((record) => (record && markOf(record)) ?? []).at(0) ?? entryOf(dividend / divisor);
    });
    if (published === undefined) return [{ heading, entries: ours }];
    const printed = new Map(Object.entries(published));
    const theirs = rows.map(([, [{ instance }]]) => entryOf(printed.get(instance)));
    return [
      { heading, entries: ours },
      { heading: `${heading}, published`, entries: theirs },
    ];
  });
  const means = columns.map(({ entries }) =>
    entryOf(geometricMean(entries.flatMap(({ value }) => (typeof value === 'number' ? value : [])))),
  );
  return {
    title: view.title,
    columns: [textColumn('instance'), ...columns.map(({ heading }) => numberColumn(heading))],
    rows: rows.map(([text], at) => [{ text }, ...columns.map(({ entries }) => entries[at])]),
    footer: [[{ text: 'geometric mean' }, ...means]],
    notes: [...legendOf(records), 'Each mean is over the rows that have a value in its column.'],
  };
}
