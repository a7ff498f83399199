import { describeCell } from '../naming.ts';
import type { CellRecord } from '../record.ts';
import { counted } from '../units.ts';
import { isFailure } from '../values.ts';
import { markOf, type Table, textColumn } from './table.ts';

/** The wrong and disputed answers and the crashes, if there are any. */
export function failuresTable(records: readonly CellRecord[]): Table | undefined {
  const failures = records.filter(isFailure);
  if (failures.length === 0) return undefined;
  return {
    title: `${counted(failures.length, 'cell')} failed`,
    columns: ['failure', 'cell', 'cause'].map(textColumn),
    rows: failures.map((record) => [
      markOf(record) ?? { text: '' },
      { text: describeCell(record) },
      { text: record.message ?? '' },
    ]),
  };
}

/** How the cells ended, such as `40 verified, 2 timeout`. */
export function outcomesOf(records: readonly CellRecord[]): string {
  const tally = new Map<string, number>();
  for (const record of records) {
    const outcome = record.status === 'ok' ? record.check : record.status;
    tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
  }
  return [...tally]
    .sort(([, a], [, b]) => b - a)
    .map(([outcome, count]) => `${count.toLocaleString('en-US')} ${outcome}`)
    .join(', ');
}
