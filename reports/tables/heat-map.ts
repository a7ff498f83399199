/** A heat map of one task: variants down, families across, and in each cell the ratio to the best. */
import { cacheMisses, finalNodes, type Metric, peakLiveNodes, seconds } from '../../suites/core/metrics.ts';
import { chooseField, type Contender, findSizeMetric, setApart, splitField } from '../analysis/field.ts';
import { familyAnchor } from '../records/anchors.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Run } from '../records/run.ts';
import { withUnit } from '../records/units.ts';
import { type Entry, NO_VALUE, type Table, textColumn, WIDE, WIDE_NOTE } from './table.ts';

/** A cell's shade is the number of these ratios that it exceeds. */
export const SHADE_STEPS = [1, 1.25, 2, 4, 10, 100];

/** The colour of each shade. The last is dark, and needs light text. */
export const SHADE_COLOURS = ['#8fd3c1', '#e3f3ee', '#fff3d6', '#fedb9b', '#fbb065', '#ef7f45', '#a63603'];

/** A family is left out if it has less than this share of the variants of the family that compares the most. */
const MIN_COVERAGE = 1 / 3;

export interface HeatMap {
  /** What the map shows, in a word. */
  readonly name: string;
  readonly table: Table;
}

const formatRatio = (ratio: number) =>
  ratio >= 10 ? Math.round(ratio).toLocaleString('en-US') : ratio.toFixed(ratio < 2 ? 2 : 1);

/** Returns the entry of each contender. */
function shadeField(field: readonly Contender[], metric: Metric, run: Run): Map<string, Entry> {
  const isApart = setApart(
    field.map(({ record }) => record),
    metric.name,
    run,
  );
  const { winners } = splitField(field.filter(({ record }) => !isApart(record)));
  const best = winners.find(({ value }) => value !== undefined)?.value;
  if (best === undefined) return new Map();
  return new Map(
    field.map((one): [string, Entry] => {
      const { record, value, low } = one;
      const ratio = (value ?? low) / best;
      const bound = value === undefined ? '>' : '';
      const isTied = ratio !== 1 && value !== undefined && winners.includes(one);
      const detail = `${columnLabel(record)} on ${rowLabel(record)}: ${bound}${withUnit(value ?? low, metric)}`;
      const entry = {
        text: (isTied ? '≈' : bound) + formatRatio(ratio),
        value: value === undefined ? bound + String(ratio) : ratio,
        detail,
      };
      const shade = isTied ? 0 : SHADE_STEPS.filter((step) => ratio > step).length;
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
  run: Run,
  notes: readonly string[],
): Table | undefined {
  // A family whose result is a constant has no final nodes, so it shows those on the way there.
  const metrics = metric.name === finalNodes.name ? [metric, peakLiveNodes] : [metric];
  const all = [...groupBy(records, ({ family }) => family ?? '')].flatMap(([family, own]) => {
    const shown = metrics.find(({ name }) => chooseField(own, name) !== undefined) ?? metric;
    const field = chooseField(own, shown.name) ?? [];
    const entries = shadeField(field, shown, run);
    const remark = shown === metric ? '' : ` (by ${shown.label}, since its result is a constant)`;
    return entries.size === 0 ? [] : { family, instance: rowLabel(field[0].record) + remark, entries };
  });
  const widest = [
    ...(all
      .toSorted((a, b) => b.entries.size - a.entries.size)
      .at(0)
      ?.entries.keys() ?? []),
  ];
  const columns = all.filter(
    ({ entries }) => widest.filter((variant) => entries.has(variant)).length >= MIN_COVERAGE * widest.length,
  );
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
      ...(hasWide ? [WIDE_NOTE] : []),
      `Each family is measured on the largest instance on which the most variants ran: ${columns.map(({ instance }) => instance).join(', ')}.`,
    ],
  };
}

const TIME_NOTE =
  'Only times that were measured in turns are shown, and ≈ marks those that cannot be told apart from the best. The scale paper times every variant.';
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
    const table = metric && buildHeatMap(records, metric, run, notes);
    return table === undefined ? [] : { name, table };
  });
}
