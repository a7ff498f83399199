/** The table of `ddbench run`: the variants on one instance, the fastest first. */
import { type Metric, peakRssBytes, seconds } from '../../suites/metrics.ts';
import { columnOf } from '../naming.ts';
import type { CellRecord } from '../record.ts';
import { heading } from '../units.ts';
import { isTrusted, numberOf } from '../values.ts';
import { entryOf, least } from './metric-table.ts';
import { type Entry, markOf, numberColumn, type Table, textColumn } from './table.ts';

const BLANK: Entry = { text: '' };

function relativeSpread(record: CellRecord): Entry {
  const [time, spread] = [numberOf(record, 'seconds'), numberOf(record, 'spreadSeconds')];
  return time === undefined || spread === undefined
    ? BLANK
    : { text: `±${Math.round((100 * spread) / time)}%` };
}

export function rankingTable(
  title: string,
  records: readonly CellRecord[],
  taskMetrics: readonly Metric[],
): Table {
  const time = (record: CellRecord) => numberOf(record, 'seconds') ?? Number.MAX_VALUE;
  const ranked = records.toSorted((a, b) => time(a) - time(b));
  const others = [...taskMetrics, peakRssBytes];
  const entry = (record: CellRecord, metric: Metric) =>
    entryOf(record, metric, least(records.map((rival) => numberOf(rival, metric.name))));

  const rows = ranked.map((record, at): Entry[] => {
    const variant = { text: columnOf(record) };
    if (!isTrusted(record))
      return [BLANK, variant, markOf(record) ?? BLANK, BLANK, ...others.map(() => BLANK), BLANK];
    const measured = others.map((metric) => entry(record, metric));
    return [
      { text: String(at + 1) },
      variant,
      entry(record, seconds),
      relativeSpread(record),
      ...measured,
      { text: record.check },
    ];
  });
  const troubled = ranked.filter((record) => record.message !== undefined);
  return {
    title,
    columns: [
      numberColumn('#'),
      textColumn('variant'),
      numberColumn(heading(seconds)),
      numberColumn('spread'),
      ...others.map((metric) => numberColumn(heading(metric))),
      textColumn('check'),
    ],
    rows,
    notes: [...groupMessages(troubled)],
  };
}

function* groupMessages(records: readonly CellRecord[]): Generator<string> {
  for (const message of new Set(records.map((record) => record.message))) {
    const variants = records.filter((record) => record.message === message).map(columnOf);
    yield `${variants.join(', ')}: ${message ?? ''}`;
  }
}
