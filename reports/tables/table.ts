/** A table, independent of its output format. All its text is plain, and each writer escapes it. */
import { isRoughTime } from '../analysis/intervals.ts';
import type { CellRecord } from '../records/record.ts';
import { readLimit, type Value } from '../records/values.ts';

export interface Entry {
  readonly text: string;
  /** The unrounded value for CSV, in seconds or bytes. */
  readonly value?: Value;
  readonly tone?: 'best' | 'good' | 'muted' | 'warning' | 'alarm';
  /** Text for a tooltip, such as the spread of a time or the message of a limit. */
  readonly detail?: string;
  /** An anchor on the page, such as `#queens`. */
  readonly link?: string;
  /** What a paper printed in this cell. It is shown below our value. */
  readonly printed?: string;
  /** Whether our value reproduces the printed one, if that was judged. */
  readonly sign?: '=' | '≠';
  /** In a heat map, the shade of the cell, from 0 for the best. */
  readonly shade?: number;
}

export const NO_VALUE: Entry = { text: '–', value: '', tone: 'muted' };

export interface Column {
  readonly heading: string;
  /** A narrow terminal leaves out the columns that have this, the highest first. */
  readonly dispensability?: number;
  /** The heading in a terminal, if it is folded to save room. */
  readonly headingLines?: readonly string[];
  /** The heading for CSV, if it differs because the values are in other units. */
  readonly rawHeading?: string;
  readonly align: 'left' | 'right';
  /** A heading that spans the neighbouring columns that share it. */
  readonly group?: string;
  /** An anchor on the page. */
  readonly link?: string;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Entry[])[];
  /** The summary rows. */
  readonly footer?: readonly (readonly Entry[])[];
  readonly notes?: readonly string[];
  /** Rows that have no value of ours. */
  readonly folded?: readonly Fold[];
}

export interface Fold {
  readonly rows: Table['rows'];
  /** A sentence that says why these rows have no value. It leads up to the command, if there is one. */
  readonly reason: string;
  readonly command?: string;
}

/** Returns the runs of columns that share a group, or nothing if no column has one. */
export function spanGroups(columns: readonly Column[]): { group: string; first: number; span: number }[] {
  const runs: { group: string; first: number; span: number }[] = [];
  columns.forEach(({ group = '' }, first) => {
    const last = runs.at(-1);
    if (last?.group === group) last.span++;
    else runs.push({ group, first, span: 1 });
  });
  return runs.some(({ group }) => group !== '') ? runs : [];
}

/** The heading of a column where there is no room for a row of groups. */
export const fullHeading = ({ group, heading }: Column): string => [group, heading].join(' ').trim();

/** Returns the table for a format that cannot fold rows. They are left out, unless there are no others. */
export function withoutFolds(table: Table): Table {
  const { rows, folded = [], notes = [] } = table;
  const reasons = folded.map(({ reason, command }) =>
    command === undefined ? reason : `${reason} ${command}.`,
  );
  return {
    ...table,
    rows: rows.length > 0 ? rows : folded.flatMap((fold) => fold.rows),
    notes: [...notes, ...reasons],
    folded: [],
  };
}

export const textColumn = (heading: string): Column => ({ heading, align: 'left' });
export const numberColumn = (heading: string): Column => ({ heading, align: 'right' });

/** This mark comes before a time that has no interval. */
export const ROUGH = '~';

/** This mark follows a count of nodes that is set apart. */
export const WIDE = '†';
export const WIDE_NOTE = `${WIDE}: these nodes are wider than the others, so they are not ranked. Compare their bytes.`;

const MARKS = {
  timeout: ['TO', 'time-out'],
  memout: ['MO', 'memory-out'],
  skipped: ['skipped', 'not tried, since a smaller size hit a limit'],
  unknown: ['unknown', 'the method gave up'],
  unsupported: ['n/a', 'the variant cannot take this instance'],
  error: ['ERROR', 'the variant crashed'],
  wrong: ['WRONG', 'the answer is wrong'],
  disputed: ['DISPUTED', 'the variants disagree on the answer'],
} as const;

/** Returns the mark, such as `TO`, that replaces the value of a record that has no trusted one. */
export function statusMark(record: CellRecord): Entry | undefined {
  const state = record.status === 'ok' ? record.check : record.status;
  if (state === 'verified' || state === 'agreed' || state === 'unchecked') return undefined;
  const isAlarm = state === 'error' || record.status === 'ok';
  return { text: MARKS[state][0], tone: isAlarm ? 'alarm' : 'muted', detail: record.message };
}

/** Returns a line that explains each mark in `records`, or no line if they have no marks. */
export function buildLegend(records: readonly CellRecord[], metrics: readonly string[] = []): string[] {
  const used = new Set(records.map((record) => statusMark(record)?.text));
  const limits = [...new Set(records.flatMap((record) => readLimit(record, 'seconds') ?? []))];
  const after = limits.length === 0 ? '' : ` after ${limits.join(' or ')} s`;
  const explained = Object.values(MARKS)
    .filter(([mark]) => used.has(mark))
    .map(([mark, meaning]) => [mark, mark === MARKS.timeout[0] ? meaning + after : meaning]);
  if (metrics.some((metric) => records.some((record) => isRoughTime(record, metric))))
    explained.push([ROUGH, 'timed in a single process, so it is not ranked and decides nothing']);
  return explained.length === 0
    ? []
    : [`${explained.map(([mark, meaning]) => `${mark}: ${meaning}`).join('; ')}.`];
}
