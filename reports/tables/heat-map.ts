/** A heat map of one task: variants down, families across, and in each cell the ratio to the best. */
import { cacheMisses, type Metric, seconds } from '../../suites/core/metrics.ts';
import { chooseField, type Contender, findSizeMetric, hasWideNodes, splitField } from '../analysis/field.ts';
import { familyAnchor } from '../records/anchors.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Run } from '../records/run.ts';
import { withUnit } from '../records/units.ts';
import { type Entry, NO_VALUE, type Table, textColumn } from './table.ts';

/** A cell's shade is the number of these ratios that it exceeds. */
export const SHADE_STEPS = [1, 1.25, 2, 4, 10, 100];

const WIDE = '†';

export interface HeatMap {
  /** What the map shows, in a word. */
  readonly name: string;
  readonly table: Table;
}

const formatRatio = (ratio: number) =>
  ratio >= 10 ? Math.round(ratio).toLocaleString('en-US') : ratio.toFixed(ratio < 2 ? 2 : 1);

/** Returns the entry of each contender. Those that `isApart` selects are shown, but cannot be the best. */
function shadeField(
  field: readonly Contender[],
  metric: Metric,
  isApart: (record: CellRecord) => boolean,
): Map<string, Entry> {
  const { winners } = splitField(field.filter(({ record }) => !isApart(record)));
  const best = winners.find(({ value }) => value !== undefined)?.value;
  if (best === undefined) return new Map();
  return new Map(
    field.map((one): [string, Entry] => {
      const { record, value, low } = one;
      const ratio = winners.includes(one) && value !== undefined ? 1 : (value ?? low) / best;
      const bound = value === undefined ? '>' : '';
      const detail = `${columnLabel(record)} on ${rowLabel(record)}: ${bound}${withUnit(value ?? low, metric)}`;
      const entry = {
        text: bound + formatRatio(ratio),
        value: value === undefined ? bound + String(ratio) : ratio,
        detail,
      };
      const shade = SHADE_STEPS.filter((step) => ratio > step).length;
      return [
        columnLabel(record),
        isApart(record)
          ? { ...entry, text: entry.text + WIDE, tone: 'muted' }
          : { ...entry, shade, tone: ratio === 1 ? 'best' : undefined },
      ];
    }),
  );
}

function buildHeatMap(
  records: readonly CellRecord[],
  metric: Metric,
  isApart: (record: CellRecord) => boolean,
  notes: readonly string[],
): Table | undefined {
  const columns = [...groupBy(records, ({ family }) => family ?? '')].flatMap(([family, own]) => {
    const field = chooseField(own, metric.name) ?? [];
    const entries = shadeField(field, metric, isApart);
    return entries.size === 0 ? [] : { family, instance: rowLabel(field[0].record), entries };
  });
  if (columns.length === 0) return undefined;
  const variants = [
    ...new Set(
      columns
        .toSorted((a, b) => b.entries.size - a.entries.size)
        .flatMap(({ entries }) => [...entries.keys()]),
    ),
  ];
  const rows = variants.map((text) => [
    { text },
    ...columns.map(({ entries }) => entries.get(text) ?? NO_VALUE),
  ]);
  const hasWide = rows.some((row) => row.some(({ text }) => text.endsWith(WIDE)));
  return {
    title: `${records[0].task}: ${metric.label}, as the ratio to the best`,
    columns: [
      textColumn('variant'),
      ...columns.map(({ family }) => ({
        heading: family,
        align: 'right' as const,
        link: familyAnchor(family),
      })),
    ],
    rows,
    notes: [
      ...notes,
      ...(hasWide ? [`${WIDE}: these nodes are wider than the others, so compare their bytes.`] : []),
      `Each family is measured on the largest instance on which the most variants ran: ${columns.map(({ instance }) => instance).join(', ')}.`,
    ],
  };
}

const TIME_NOTE =
  'Only times that were measured in turns are shown, and those that cannot be told apart from the best show 1.00. The scale paper times every variant.';
const STEPS_NOTE =
  'A step is a call that the cache could not answer. Steps repeat exactly, but they do not all cost the same.';

/** `records` are those of one task, on generated instances. A metric that compares nothing has no map. */
export function buildHeatMaps(records: readonly CellRecord[], run: Run): HeatMap[] {
  const [{ task }] = records;
  const maps: [name: string, metric: Metric | undefined, ...notes: string[]][] = [
    ['nodes', findSizeMetric(task, 'count', run)],
    ['bytes', findSizeMetric(task, 'bytes', run)],
    ['time', seconds, TIME_NOTE],
    ['steps', cacheMisses, STEPS_NOTE],
  ];
  return maps.flatMap(([name, metric, ...notes]) => {
    const table =
      metric &&
      buildHeatMap(records, metric, (record) => name === 'nodes' && hasWideNodes(record, run), notes);
    return table === undefined ? [] : { name, table };
  });
}
