/**
 * Builds the table "Which should I use?". For each family and task it names the variant with the fewest
 * nodes, the fewest bytes and the least time. Each answer comes from one instance, among the variants that ran
 * on it, and variants that cannot be told apart are named together.
 */
import { isTime, seconds } from '../../suites/core/metrics.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, questionKey, questionOptions, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Results, Run } from '../records/run.ts';
import { formatRounded } from '../records/units.ts';
import { findMetric } from '../records/values.ts';
import { type Entry, type Table, textColumn } from '../tables/table.ts';
import { type Interval, readInterval } from './intervals.ts';
import { divideIntervals } from './quantities.ts';

const MAX_NAMED = 3;
const NO_ADVICE: Entry[] = ['–', ''].map((text) => ({ text, tone: 'muted' }));

interface Contender extends Interval {
  readonly record: CellRecord;
}

const countVariants = (field: readonly Contender[]) =>
  new Set(field.map(({ record }) => record.variant)).size;

/**
 * Returns the contenders on the instance where the most variants can be compared, the largest among such.
 * Times compare only within an experiment, where they took turns. Exact figures compare across experiments.
 */
function chooseField(records: readonly CellRecord[], metric: string): Contender[] | undefined {
  const contenders = records
    .map((record) => ({ ...readInterval(record, metric), record }))
    .filter(({ low }) => low > 0);
  const fields = groupBy(contenders, ({ record }) => (isTime(metric) ? questionKey : rowLabel)(record));
  return [...fields.values()]
    .map((field) => [...new Map(field.map((one) => [columnLabel(one.record), one])).values()])
    .filter((field) => countVariants(field) > 1 && field.some(({ high }) => high < Infinity))
    .sort(
      (a, b) =>
        countVariants(b) - countVariants(a) ||
        (b[0].record.size ?? 0) - (a[0].record.size ?? 0) ||
        questionOptions(a[0].record).length - questionOptions(b[0].record).length,
    )
    .at(0);
}

function adviceEntries(records: readonly CellRecord[], metric: string | undefined, by = ''): Entry[] {
  const field = metric === undefined ? undefined : chooseField(records, metric);
  if (field === undefined) return NO_ADVICE;
  const sorted = field.toSorted((a, b) => (a.value ?? a.low) - (b.value ?? b.low));
  const ceiling = Math.min(...field.map(({ high }) => high));
  const winners = sorted.filter(({ low }) => low <= ceiling);
  const next = sorted.find(({ low }) => low > ceiling);
  const namesOf = (some: readonly Contender[]) => some.map(({ record }) => columnLabel(record));
  const [{ record }] = winners;
  const basis = {
    text: `${rowLabel(record)}, among ${field.length}${by}`,
    link: `#${record.experiment ?? ''}`,
    detail: namesOf(sorted).join(', '),
  };
  if (next === undefined) return [{ text: 'all tie', tone: 'muted' }, basis];
  const names = namesOf(winners);
  const others = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  const { low, value } = divideIntervals(next, winners[0]);
  const margin = value === undefined ? `over ${formatRounded(low)}` : formatRounded(value);
  const text = `${names.slice(0, MAX_NAMED).join(', ')}${others} (${margin}× to ${columnLabel(next.record)})`;
  return [{ text, tone: 'best', detail: names.join(', ') }, basis];
}

function sizeEntries(
  records: readonly CellRecord[],
  unit: 'count' | 'bytes',
  { sizes, metrics }: Run,
): Entry[] {
  const { metric, also, unless } = sizes[records[0].task] ?? {};
  const chosen = [metric, also]
    .flatMap((name) => (name === undefined ? [] : findMetric(name, metrics)))
    .find((one) => one.unit === unit);
  // Nodes of different widths do not compare, but their bytes do.
  const comparable = records.filter(
    (record) => unit === 'bytes' || unless === undefined || !Object.hasOwn(record.metrics, unless),
  );
  return adviceEntries(comparable, chosen?.name, chosen && `, by ${chosen.label}`);
}

export function adviceTable({ run, records }: Results): Table | undefined {
  // A cell that draws a picture is tiny, and its time includes the drawing.
  const generated = records.filter(
    ({ family, experiment, options }) =>
      family !== undefined && experiment !== undefined && options.picture !== 'yes',
  );
  const rows = [...groupBy(generated, ({ task }) => task)].flatMap(([task, ofTask]) =>
    [...groupBy(ofTask, ({ family }) => family ?? '')].flatMap(([family, own]) => {
      const entries = [
        ...sizeEntries(own, 'count', run),
        ...sizeEntries(own, 'bytes', run),
        ...adviceEntries(own, seconds.name),
      ];
      return entries.some(({ link }) => link !== undefined)
        ? [[{ text: task }, { text: family }, ...entries]]
        : [];
    }),
  );
  if (rows.length === 0) return undefined;
  const headings = ['fewest nodes', 'fewest bytes', 'fastest'].flatMap((heading) => [heading, 'measured on']);
  return {
    title: 'Which should I use?',
    columns: ['task', 'family', ...headings].map(textColumn),
    rows,
    notes: [
      'Each answer compares only the variants that ran on the one instance beside it: the instance on which the most variants ran, and the largest among such. In brackets is the value of the closest rival over that of the best.',
      'Variants whose times cannot be told apart are named together, and times that were not measured in turns are left out. Other sizes, and other variants, may rank otherwise. The nodes of sentential diagrams are wider than the others, so only their bytes are compared.',
    ],
  };
}
