/** Generates or reads the problem of an instance. */
import type { Problem } from '../../variants/problems/problem.ts';
import type { Format } from '../formats/format.ts';
import type { Source } from '../formats/io/source.ts';
import type { Family, Generator } from '../generators/family.ts';
import { InputError } from './input-error.ts';
import type { Options } from './options.ts';
import type { Answer } from './task.ts';

export interface Loaded {
  readonly problem: Problem;
  /** Returns the family's known answer, if it has one. Computing it may take a while. */
  readonly known: () => { readonly answer: Answer; readonly by: string } | undefined;
}

export function findGenerator({ name, tasks }: Family, task: string): Generator {
  if (Object.hasOwn(tasks, task)) return tasks[task];
  throw new InputError(
    `family ${name} has no instances for task ${task}, only for ${Object.keys(tasks).join(', ')}`,
  );
}

export function generateProblem(generator: Generator, size: number, options: Options): Loaded {
  return {
    problem: generator.problem(size, options),
    known() {
      const answer = generator.answer?.(size, options);
      return answer && { answer, by: generator.knownBy ?? "the family's known answer" };
    },
  };
}

export function readProblem(format: Format, source: Source, options: Options): Loaded {
  return { problem: format.read(source, options), known: () => undefined };
}
