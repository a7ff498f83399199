/** How the records of a race compare. */
import { setApart } from '../../reports/analysis/field.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { isTrusted, readNumber } from '../../reports/records/values.ts';
import { seconds } from '../../suites/core/metrics.ts';
import type { Task } from '../../suites/core/task.ts';
import type { Goal } from './entries.ts';
import type { Scoring } from './standings.ts';

export const isWideIn = (records: readonly CellRecord[], { name, size }: Task) =>
  setApart(records, size?.metric ?? '', { sizes: { [name]: size } });

/**
 * Nodes that are wider than the others do not compare with them, but their bytes do. So they score the number
 * of narrow nodes that would fill those bytes.
 */
export function createScoring(task: Task, goal: Goal): Scoring {
  const { size } = task;
  if (goal === 'time' || size === undefined)
    return (records) => records.map((record) => readNumber(record, seconds.name));
  return (records) => {
    const isWide = isWideIn(records, task);
    const widths = records
      .filter((record) => !isWide(record))
      .map((record) => (readNumber(record, size.also) ?? NaN) / (readNumber(record, size.metric) ?? NaN));
    const width = Math.min(...widths.filter((bytes) => bytes > 0));
    return records.map((record) => {
      if (!isTrusted(record)) return undefined;
      if (!isWide(record) || width === Infinity) return readNumber(record, size.metric) ?? Infinity;
      return (readNumber(record, size.also) ?? Infinity) / width;
    });
  };
}
