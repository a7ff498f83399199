/**
 * Builds the table "Which should I use?". For each family and task it names the variant with the fewest
 * nodes, the fewest bytes and the least time. Each answer comes from one instance, among the variants that ran
 * on it, and variants that cannot be told apart are named together.
 */
import { seconds } from '../../suites/core/metrics.ts';
import { familyAnchor, taskAnchor } from '../records/anchors.ts';
import { groupBy } from '../records/group-by.ts';
import { columnLabel, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import type { Results, Run } from '../records/run.ts';
import { type Entry, type Table, textColumn } from '../tables/table.ts';
import {
  chooseField,
  type Contender,
  describeMargin,
  findSizeMetric,
  isFamilyRecord,
  nameVariants,
  setApart,
  splitField,
} from './field.ts';

const NO_ADVICE: Entry[] = ['–', ''].map((text) => ({ text, tone: 'muted' }));

function adviceEntries(records: readonly CellRecord[], metric: string | undefined, by = ''): Entry[] {
  const field = metric === undefined ? undefined : chooseField(records, metric);
  if (field === undefined) return NO_ADVICE;
  const { sorted, winners, others } = splitField(field);
  const next = others.at(0);
  const namesOf = (some: readonly Contender[]) => some.map(({ record }) => columnLabel(record));
  const [{ record }] = winners;
  const basis = {
    text: `${rowLabel(record)}, among ${field.length}${by}`,
    link: `#${record.experiment ?? ''}`,
    detail: namesOf(sorted).join(', '),
  };
  if (next === undefined) return [{ text: 'all tie', tone: 'muted' }, basis];
  const text = `${nameVariants(winners)} (${describeMargin(next, winners[0])}× to ${columnLabel(next.record)})`;
  return [{ text, tone: 'best', detail: namesOf(winners).join(', ') }, basis];
}

function sizeEntries(records: readonly CellRecord[], unit: 'count' | 'bytes', run: Run): Entry[] {
  const chosen = findSizeMetric(records[0].task, unit, run);
  const isApart = setApart(records, chosen?.name ?? '', run);
  const comparable = records.filter((record) => !isApart(record));
  return adviceEntries(comparable, chosen?.name, chosen && `, by ${chosen.label}`);
}

export function adviceTable({ run, records }: Results): Table | undefined {
  const generated = records.filter(isFamilyRecord);
  const rows = [...groupBy(generated, ({ task }) => task)].flatMap(([task, ofTask]) =>
    [...groupBy(ofTask, ({ family }) => family ?? '')].flatMap(([family, own]) => {
      const entries = [
        ...sizeEntries(own, 'count', run),
        ...sizeEntries(own, 'bytes', run),
        ...adviceEntries(own, seconds.name),
      ];
      return entries.some(({ link }) => link !== undefined)
        ? [[{ text: task, link: taskAnchor(task) }, { text: family, link: familyAnchor(family) }, ...entries]]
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
