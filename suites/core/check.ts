import type { Loaded } from './load.ts';
import type { Options } from './options.ts';
import type { Solved, Task, Verdict } from './task.ts';
import { verdictAgainst } from './verdict.ts';

/**
 * Checks an answer against the family's known answer. The task's own checker runs as well if that leaves a
 * field of the answer or a witness unchecked. Either check can refute the answer.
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
