/** CSV is for programs: values are unrounded, in seconds and bytes, without separators. */
import { stringify } from 'csv-stringify/sync';
import type { CellRecord } from '../records/record.ts';
import type { Table } from './table.ts';

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. */
const write = (rows: unknown[][]) =>
  stringify(rows, {
    cast: {
      boolean: String,
      string: (text) => (/^[=+\-@\t\r]/.test(text) && !/^-?\d+$/.test(text) ? `'${text}` : text),
    },
  });

export function toCsv({ columns, rows, footer = [] }: Table): string {
  return write([
    columns.map(({ heading, rawHeading }) => rawHeading ?? heading),
    ...[...rows, ...footer].map((row) => row.map(({ text, value }) => value ?? text)),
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
