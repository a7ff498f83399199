/** The view `beside`: a paper's table again, with each of our columns next to the published one. */
import type { Metric } from '../../suites/core/metrics.ts';
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { isRoughTime } from '../analysis/intervals.ts';
import { geometricMean } from '../analysis/statistics.ts';
import type { CellRecord } from '../records/record.ts';
import { formatValue } from '../records/units.ts';
import { findMetric, readNumber, select } from '../records/values.ts';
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

export function besideTable(
  view: ViewOf<'beside'>,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Table {
  const instances = [...new Set(records.map(({ instance }) => instance))];
  const columns = view.columns.flatMap(({ heading, of, metric, times = 1, published }) => {
    const entryOf = (value: number | undefined): Entry =>
      value === undefined ? NO_VALUE : { text: formatValue(value, findMetric(metric, metrics)), value };
    const selected = select(records, of);
    const ours = instances.map((instance) => {
      const record = selected.find((candidate) => candidate.instance === instance);
      const value = record && readNumber(record, metric);
      const entry = (record && statusMark(record)) ?? entryOf(value && value * times);
      return record && isRoughTime(record, metric) ? { ...entry, text: ROUGH + entry.text } : entry;
    });
    const printed = new Map(Object.entries(published));
    const theirs = instances.map((instance) => entryOf(printed.get(instance)));
    if (theirs.every((entry) => entry === NO_VALUE)) return [{ heading, entries: ours, mean: undefined }];
    const ratios = ours.flatMap(({ value }, at) =>
      typeof value === 'number' && typeof theirs[at].value === 'number' ? value / theirs[at].value : [],
    );
    return [
      { heading, entries: ours, mean: ratios.length === 0 ? undefined : geometricMean(ratios) },
      { heading: `${heading}, paper`, entries: theirs.map((entry): Entry => ({ ...entry, tone: 'muted' })) },
    ];
  });
  const means = columns.map(({ mean }) =>
    mean === undefined ? { text: '' } : { text: mean.toFixed(2), value: mean },
  );
  const isCompared = columns.some(({ mean }) => mean !== undefined);
  return {
    title: view.title,
    columns: [textColumn('instance'), ...columns.map(({ heading }) => numberColumn(heading))],
    rows: instances.map((text, at) => [{ text }, ...columns.map(({ entries }) => entries[at])]),
    footer: isCompared ? [[{ text: 'ours over the paper, geometric mean' }, ...means]] : [],
    notes: [
      ...buildLegend(
        records,
        view.columns.map(({ metric }) => metric),
      ),
      ...view.notes,
    ],
  };
}
