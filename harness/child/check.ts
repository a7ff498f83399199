import type { Options } from '../../suites/options.ts';
import type { Solved, Task, Verdict } from '../../suites/tasks/task.ts';
import { verdictAgainst } from '../../suites/tasks/verdict.ts';
import type { Loaded } from './load.ts';

/**
 * Holds an answer to what its family knows. The task's own checker is asked as well where that leaves
 * something open: a field of the answer, or a witness. Either can refute it.
 */
export function checkAnswer(
  task: Task,
  { problem, known }: Loaded,
  solved: Solved,
  options: Options,
): Verdict {
  const expected = known();
  if (expected === undefined) return task.check(problem, solved, options);
  const byFamily = verdictAgainst(solved.answer, expected.answer, expected.by);
  const isWhole = Object.keys(solved.answer).every((field) => Object.hasOwn(expected.answer, field));
  if (byFamily.check === 'wrong' || (isWhole && solved.witness === undefined)) return byFamily;
  const byTask = task.check(problem, solved, options);
  return byTask.check === 'unchecked' && isWhole ? byFamily : byTask;
}
