/** The views `wins` and `first-wins`: at which value of an option a variant first beats a rival. */
import { isTime, type Metric } from '../../suites/core/metrics.ts';
import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { readInterval } from '../analysis/intervals.ts';
import { median } from '../analysis/statistics.ts';
import { groupBy } from '../records/group-by.ts';
import { questionKey, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { formatValue, heading, inShownUnit, pluralize } from '../records/units.ts';
import { findMetric, readNumber } from '../records/values.ts';
import { type Entry, NO_VALUE, numberColumn, type Table, textColumn } from './table.ts';

type Contest = ViewOf<'wins' | 'first-wins'>;

const countEntry = (value: number): Entry => ({ text: value.toLocaleString('en-US'), value });

const settingOf = (record: CellRecord, { option }: Contest) => Number(record.options[option]);

/**
 * For each instance that both sides solved, returns the records that beat the rival beyond the noise, by ascending value of
 * the option.
 */
function findWinners(view: Contest, records: readonly CellRecord[]) {
  const intervalOf = (record: CellRecord) => readInterval(record, view.metric);
  const valueOf = (record: CellRecord) => intervalOf(record).high;
  return [...groupBy(records, questionKey).values()].flatMap((cells) => {
    const rivals = cells.filter((record) => record.variant === view.to && valueOf(record) < Infinity);
    const toBeat = Math.min(...rivals.map((record) => intervalOf(record).low));
    const own = cells.filter((record) => record.variant === view.of && valueOf(record) < Infinity);
    if (toBeat === Infinity || own.length === 0) return [];
    const winners = own
      .filter((record) => valueOf(record) < toBeat)
      .sort((a, b) => settingOf(a, view) - settingOf(b, view));
    return { row: rowLabel(cells[0]), winners };
  });
}

export function winsTable(view: ViewOf<'wins'>, records: readonly CellRecord[]): Table {
  const instances = findWinners(view, records);
  const settings = new Set(
    records.filter(({ variant }) => variant === view.of).map((record) => settingOf(record, view)),
  );
  const wonAt = (counts: (setting: number) => boolean) =>
    instances.filter(({ winners }) => winners.some((record) => counts(settingOf(record, view)))).length;
  const rows = [...settings]
    .sort((a, b) => a - b)
    .map((setting) => {
      const soFar = wonAt((other) => other <= setting);
      const share = (100 * soFar) / instances.length;
      return [
        ...[setting, wonAt((other) => other === setting), soFar].map(countEntry),
        Number.isNaN(share) ? NO_VALUE : { text: share.toFixed(1), value: share },
      ];
    });
  return {
    title: view.title,
    columns: [view.option, 'wins', 'wins with this or less', 'share (%)'].map(numberColumn),
    rows,
    notes: [
      `${view.of} against ${view.to}, on ${pluralize(instances.length, 'instance')} that both solved${isTime(view.metric) ? ' and that were timed in turns' : ''}.`,
    ],
  };
}

export function firstWinsTable(
  view: ViewOf<'first-wins'>,
  records: readonly CellRecord[],
  metrics: readonly Metric[],
): Table {
  const instances = findWinners(view, records);
  const firsts = instances.flatMap(({ row, winners }) =>
    winners.slice(0, 1).map((first) => ({ row, first })),
  );
  const shown = view.metrics.map((name) => findMetric(name, metrics));
  const entryOf = (value: number | undefined, metric: Metric): Entry =>
    value === undefined ? NO_VALUE : { text: formatValue(value, metric), value: inShownUnit(value, metric) };
  const medians = shown.map((metric) => {
    const values = firsts.flatMap(({ first }) => readNumber(first, metric.name) ?? []);
    return entryOf(values.length === 0 ? undefined : median(values), metric);
  });
  return {
    title: view.title,
    columns: [textColumn('instance'), ...[view.option, ...shown.map(heading)].map(numberColumn)],
    rows: firsts.map(({ row, first }) => [
      { text: row },
      countEntry(settingOf(first, view)),
      ...shown.map((metric) => entryOf(readNumber(first, metric.name), metric)),
    ]),
    footer: [[{ text: 'median' }, NO_VALUE, ...medians]],
    notes: [
      `${view.of} beats ${view.to} on ${firsts.length} of ${pluralize(instances.length, 'instance')} that both solved${isTime(view.metric) ? ' and that were timed in turns' : ''}.`,
    ],
  };
}
