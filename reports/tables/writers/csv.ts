/** CSV is for programs: values are unrounded, in seconds and bytes, without separators. */
import { stringify } from 'csv-stringify/sync';
import type { CellRecord } from '../../records/record.ts';
import { fullHeading, type Table } from '../table.ts';

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
const write = (rows: unknown[][]) =>
  stringify(rows, {
    cast: {
      boolean: String,
      string: (text) => (/^[=+\-@\t\r]/.test(text) && !/^-?\d+$/.test(text) ? `'${text}` : text),
    },
  });

/** A column with printed values becomes two: ours, and the paper's. */
export function toCsv({ columns, rows, footer = [], folded = [] }: Table): string {
  const all = [...rows, ...folded.flatMap((fold) => fold.rows), ...footer];
  const isPaired = columns.map((_, at) => all.some((row) => row.at(at)?.printed !== undefined));
  return write([
    columns.flatMap((column, at) => {
      const heading = column.rawHeading ?? fullHeading(column);
      return isPaired[at] ? [heading, `${fullHeading(column)}, printed`] : heading;
    }),
    ...all.map((row) =>
      row.flatMap(({ text, value, printed = '' }, at) =>
        isPaired[at] ? [value ?? text, printed] : (value ?? text),
      ),
    ),
  ]);
}

const FIELDS = [
  'experiment',
  'instance',
  'task',
  'variant',
  'options',
  'status',
  'check',
  'message',
] as const;

/** A column for each metric. Options, answers and series are JSON. */
export function recordsToCsv(records: readonly CellRecord[]): string {
  const metrics = [...new Set(records.flatMap((record) => Object.keys(record.metrics)))];
  const rows = records.map((record) => [
    ...FIELDS.map((field) => record[field]),
    ...(record.status === 'ok'
      ? [record.answer, ...metrics.map((name) => record.metrics[name])]
      : [undefined, ...metrics.map(() => undefined)]),
  ]);
  return write([[...FIELDS, 'answer', ...metrics], ...rows]);
}
