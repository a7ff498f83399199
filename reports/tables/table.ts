/** A table before it is written in any notation. All its text is plain, and each writer escapes it. */
import type { CellRecord } from '../record.ts';
import type { Value } from '../values.ts';

export interface Entry {
  readonly text: string;
  /** Unrounded, for CSV: seconds and bytes. */
  readonly value?: Value;
  readonly tone?: 'best' | 'good' | 'muted' | 'warning' | 'alarm';
  /** More than fits: the spread of a time, or the message of a limit. */
  readonly detail?: string;
  /** A place on the page, such as `#queens`. */
  readonly link?: string;
}

export const NO_VALUE: Entry = { text: '–', value: '', tone: 'muted' };

export interface Column {
  readonly heading: string;
  /** For CSV, where that differs: its values are in other units. */
  readonly rawHeading?: string;
  readonly align: 'left' | 'right';
}

export interface Table {
  readonly title: string;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Entry[])[];
  /** Rows that sum the others up. */
  readonly footer?: readonly (readonly Entry[])[];
  readonly notes?: readonly string[];
}

export const textColumn = (heading: string): Column => ({ heading, align: 'left' });
export const numberColumn = (heading: string): Column => ({ heading, align: 'right' });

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

/** What stands in the place of a value, if the record has none that can be trusted. */
export function statusMark(record: CellRecord): Entry | undefined {
  const state = record.status === 'ok' ? record.check : record.status;
  if (state === 'verified' || state === 'agreed' || state === 'unchecked') return undefined;
  const isAlarm = state === 'error' || record.status === 'ok';
  return { text: MARKS[state][0], tone: isAlarm ? 'alarm' : 'muted', detail: record.message };
}

/** A line that explains each mark among `records`; none if they have no marks. */
export function buildLegend(records: readonly CellRecord[]): string[] {
  const used = new Set(records.map((record) => statusMark(record)?.text));
  const explained = Object.values(MARKS).filter(([mark]) => used.has(mark));
  return explained.length === 0
    ? []
    : [`${explained.map(([mark, meaning]) => `${mark}: ${meaning}`).join('; ')}.`];
}
