import { describeCell } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { pluralize } from '../records/units.ts';
import { isFailure } from '../records/values.ts';
import { statusMark, type Table, textColumn } from './table.ts';

/** Lists the wrong answers, disputed answers and crashes. Returns undefined if there are none. */
export function failuresTable(records: readonly CellRecord[]): Table | undefined {
  const failures = records.filter(isFailure);
  if (failures.length === 0) return undefined;
  return {
    title: `${pluralize(failures.length, 'cell')} failed`,
    columns: ['failure', 'cell', 'cause'].map(textColumn),
    rows: failures.map((record) => [
      statusMark(record) ?? { text: '' },
      { text: describeCell(record) },
      { text: record.message ?? '' },
    ]),
  };
}

/** Summarizes how the cells ended, as in `40 verified, 2 timeout`. */
export function summarizeOutcomes(records: readonly CellRecord[]): string {
  const counts = new Map<string, number>();
  for (const record of records) {
    const outcome = record.status === 'ok' ? record.check : record.status;
    counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  }
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([outcome, count]) => `${count.toLocaleString('en-US')} ${outcome}`)
    .join(', ');
}
