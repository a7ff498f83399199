/** The table of `ddbench run`: the variants on one instance, the fastest first. */
import { type Metric, peakRssBytes, seconds } from '../../suites/core/metrics.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { heading } from '../records/units.ts';
import { isTrusted, readNumber } from '../records/values.ts';
import { metricEntry, minimum } from './metric-table.ts';
import { type Entry, numberColumn, statusMark, type Table, textColumn } from './table.ts';

const BLANK: Entry = { text: '' };

function relativeSpread(record: CellRecord): Entry {
  const [time, spread] = [readNumber(record, 'seconds'), readNumber(record, 'spreadSeconds')];
  return time === undefined || spread === undefined
    ? BLANK
    : { text: `±${Math.round((100 * spread) / time)}%` };
}

export function rankingTable(
  title: string,
  records: readonly CellRecord[],
  taskMetrics: readonly Metric[],
): Table {
  const time = (record: CellRecord) => readNumber(record, 'seconds') ?? Number.MAX_VALUE;
  const ranked = records.toSorted((a, b) => time(a) - time(b));
  const others = [...taskMetrics, peakRssBytes];
  const entry = (record: CellRecord, metric: Metric) =>
    metricEntry(record, metric, minimum(records.map((rival) => readNumber(rival, metric.name))));

  const rows = ranked.map((record, at): Entry[] => {
    const variant = { text: columnLabel(record) };
    if (!isTrusted(record))
      return [BLANK, variant, statusMark(record) ?? BLANK, BLANK, ...others.map(() => BLANK), BLANK];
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
    const variants = records.filter((record) => record.message === message).map(columnLabel);
    yield `${variants.join(', ')}: ${message ?? ''}`;
  }
}
