import { groupBy } from '../../reports/records/group-by.ts';
import { cellKey, questionKey } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import type { Cell } from '../planning/cell.ts';
import { crossCheck } from '../results/agreement.ts';
import { toJsonLines } from '../results/results-folder.ts';

/**
 * Prints records as JSON. The records of a question are held back until all have arrived, since only then
 * are their checks final.
 */
export function createJsonPrinter(cells: readonly Cell[]) {
  const expected = groupBy(cells, ({ name }) => questionKey(name));
  const held = new Map<string, CellRecord[]>();
  function flush(question: string): void {
    const records = new Map(held.get(question)?.map((record) => [cellKey(record), record]));
    const inOrder = expected.get(question)?.flatMap(({ name }) => records.get(cellKey(name)) ?? []) ?? [];
    process.stdout.write(toJsonLines(crossCheck(inOrder)));
    held.delete(question);
  }
  return {
    add(record: CellRecord) {
      const question = questionKey(record);
      const records = [...(held.get(question) ?? []), record];
      held.set(question, records);
      if (records.length === expected.get(question)?.length) flush(question);
    },
    finish() {
      for (const question of held.keys()) flush(question);
    },
  };
}
