/** The view `ratios`: one variant's values over another's, each column beside the published one. */
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { type Interval, readInterval } from '../analysis/intervals.ts';
import { combine, divideIntervals } from '../analysis/quantities.ts';
import { geometricMean } from '../analysis/statistics.ts';
import { groupBy } from '../records/group-by.ts';
import { rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import {
  buildLegend,
  type Entry,
  NO_VALUE,
  numberColumn,
  ROUGH,
  statusMark,
  type Table,
  textColumn,
} from './table.ts';

const ratioEntry = (ratio: number | undefined): Entry =>
  ratio !== undefined && Number.isFinite(ratio) ? { text: ratio.toFixed(2), value: ratio } : NO_VALUE;

/** A ratio of rough times is marked, and stays out of the mean. */
function intervalEntry({ low, high, value }: Interval): Entry {
  const entry = ratioEntry(value);
  if (entry === NO_VALUE || low === high) return entry;
  if (high === Infinity) return { text: ROUGH + entry.text, tone: 'muted' };
  return { ...entry, text: `${entry.text} (${low.toFixed(2)} to ${high.toFixed(2)})` };
}

export function ratioTable(view: ViewOf<'ratios'>, records: readonly CellRecord[]): Table {
  const rows = [...groupBy(records, rowLabel)];
  const columns = view.columns.flatMap(({ heading, metric, of, to, times = 1, published }) => {
    const ours = rows.map(([, rivals]) => {
      const sides = [of, to].map((variant) => rivals.find((rival) => rival.variant === variant));
      const [dividend, divisor] = sides.map((record) => record && readInterval(record, metric));
      const ratio =
        dividend && divisor && combine([divideIntervals(dividend, divisor)], ([one]) => times * one);
      return (
        sides.flatMap((record) => (record && statusMark(record)) ?? []).at(0) ??
        (ratio === undefined ? NO_VALUE : intervalEntry(ratio))
      );
    });
    if (published === undefined) return [{ heading, entries: ours }];
    const printed = new Map(Object.entries(published));
    const theirs = rows.map(([, [{ instance }]]) => ratioEntry(printed.get(instance)));
    return [
      { heading, entries: ours },
      { heading: `${heading}, published`, entries: theirs },
    ];
  });
  const means = columns.map(({ entries }) =>
    ratioEntry(geometricMean(entries.flatMap(({ value }) => (typeof value === 'number' ? value : [])))),
  );
  return {
    title: view.title,
    columns: [textColumn('instance'), ...columns.map(({ heading }) => numberColumn(heading))],
    rows: rows.map(([text], at) => [{ text }, ...columns.map(({ entries }) => entries[at])]),
    footer: [[{ text: 'geometric mean' }, ...means]],
    notes: [
      ...buildLegend(
        records,
        view.columns.map(({ metric }) => metric),
      ),
      'Each mean is over the rows that have a value in its column.',
    ],
  };
}
