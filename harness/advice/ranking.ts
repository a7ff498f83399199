/** Orders the records of a race, and says how to get the best one again. */
import { isRoughTime } from '../../reports/analysis/intervals.ts';
import type { CellRecord, SolvedRecord } from '../../reports/records/record.ts';
import { toSetFlags } from '../../reports/records/shell.ts';
import { isTrusted, readNumber } from '../../reports/records/values.ts';
import { seconds } from '../../suites/core/metrics.ts';
import type { Task } from '../../suites/core/task.ts';
import type { Goal } from './entries.ts';
import type { FoundFiles } from './found-files.ts';
import { createScoring } from './scoring.ts';

export interface Placed {
  readonly record: SolvedRecord;
  readonly score: number;
}

/** Returns the search that found the file which this record's option names, if one did. */
export const findOrigin = ({ options }: CellRecord, option: string, { origins }: FoundFiles) =>
  origins.get(String(options[option]));

/**
 * A time that was taken in turns comes before one that was not. Of two that are as small, the one that needs no
 * file comes first, and then the one that took less time.
 */
export function rankRecords(
  records: readonly CellRecord[],
  task: Task,
  goal: Goal,
  found: FoundFiles,
): Placed[] {
  const scores = createScoring(task, goal)(records);
  const keysOf = ({ record, score }: Placed) => [
    Number(goal === 'time' && isRoughTime(record, seconds.name)),
    score,
    Number(Object.keys(record.options).some((name) => findOrigin(record, name, found) !== undefined)),
    readNumber(record, seconds.name) ?? 0,
  ];
  return records
    .flatMap((record, at) => (isTrusted(record) ? { record, score: scores[at] ?? Infinity } : []))
    .sort((a, b) => {
      const [left, right] = [keysOf(a), keysOf(b)];
      const at = left.findIndex((key, position) => key !== right[position]);
      return at < 0 ? 0 : left[at] - right[at];
    });
}

/** Returns the words after `ddbench` that run this cell. `flags` are those of `advise` that `run` needs too. */
export function toRunCommand(
  { instance, task, variant, options }: CellRecord,
  flags: readonly string[],
): string[] {
  const settings = toSetFlags(Object.entries(options));
  const path = instance.length > 1 && instance.startsWith('-') ? `./${instance}` : instance;
  return ['run', path, '--task', task, '--with', variant, ...settings, ...flags];
}
