/** The table of `ddbench run`: the variants on one instance, the fastest first. */
import { type Metric, peakNodes, rssGrowthBytes, seconds } from '../../suites/core/metrics.ts';
import { readInterval } from '../analysis/intervals.ts';
import { computeRanks } from '../analysis/ranks.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { heading } from '../records/units.ts';
import { isTrusted, readNumber } from '../records/values.ts';
import { describeOrdering } from './ordering.ts';
import { rivalEntries } from './metric-table.ts';
import { buildLegend, type Entry, numberColumn, statusMark, type Table, textColumn } from './table.ts';

const TIES =
  'Variants whose times cannot be told apart share a rank. More turns, with --repeat, may separate them.';

const BLANK: Entry = { text: '' };

/** Formats the confidence interval of a time, as the larger of its two relative margins. */
export function marginEntry(record: CellRecord): Entry {
  const { low, high, value } = readInterval(record, seconds.name);
  if (value === undefined || high === Infinity) return BLANK;
  return { text: `±${Math.round(100 * Math.max(high / value - 1, 1 - low / value))}%` };
}

export function rankingTable(
  title: string,
  records: readonly CellRecord[],
  taskMetrics: readonly Metric[],
): Table {
  const time = (record: CellRecord) => readNumber(record, 'seconds') ?? Number.MAX_VALUE;
  const ranked = records.toSorted((a, b) => time(a) - time(b));
  const ranks = computeRanks(ranked, seconds.name);
  const others = [...taskMetrics, rssGrowthBytes];
  const [times, ...columns] = [seconds, ...others].map((metric) => rivalEntries(ranked, metric));

  // The peak of all nodes is the first to go, since it mostly shows when garbage was collected.
  const metricColumns = others.map((metric, at) => ({
    ...numberColumn(heading(metric)),
    dispensability: at > 0 && metric.name === peakNodes.name ? others.length : at,
  }));
  const rows = ranked.map((record, at): Entry[] => {
    const variant = { text: columnLabel(record) };
    if (!isTrusted(record))
      return [BLANK, variant, statusMark(record) ?? BLANK, BLANK, ...others.map(() => BLANK), BLANK];
    const measured = columns.map((column) => column[at]);
    return [
      { text: String(ranks[at] ?? '') },
      variant,
      times[at],
      marginEntry(record),
      ...measured,
      { text: record.check },
    ];
  });
  const isTied = ranks.some((rank, at) => rank !== undefined && ranks.indexOf(rank) < at);
  const troubled = ranked.filter((record) => record.message !== undefined);
  return {
    title,
    columns: [
      numberColumn('#'),
      textColumn('variant'),
      numberColumn(heading(seconds)),
      numberColumn('95%'),
      ...metricColumns,
      textColumn('check'),
    ],
    rows,
    notes: [
      ...groupMessages(troubled),
      ...describeOrdering(ranked),
      ...buildLegend(records.filter(isTrusted), [seconds.name]),
      ...(isTied ? [TIES] : []),
    ],
  };
}

function* groupMessages(records: readonly CellRecord[]): Generator<string> {
  for (const message of new Set(records.map((record) => record.message))) {
    const variants = records.filter((record) => record.message === message).map(columnLabel);
    yield `${variants.join(', ')}: ${message ?? ''}`;
  }
}
