/** Generates or reads the problem of an instance. */
import type { Problem } from '../../variants/problems/problem.ts';
import type { Format } from '../formats/format.ts';
import { formats } from '../formats/index.ts';
import type { Source } from '../formats/io/source.ts';
import type { Family, Generator } from '../generators/family.ts';
import { InputError } from './input-error.ts';
import type { Options } from './options.ts';
import type { Answer, Task } from './task.ts';

export interface Loaded {
  readonly problem: Problem;
  /** What the reader or the task leaves out of a file, or has to guess. */
  readonly notices?: readonly string[];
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

function chooseReader(format: Format, { accepts }: Task): Format {
  if (accepts.includes(format.problemType)) return format;
  return (
    formats.find((other) => other.generalizes === format && accepts.includes(other.problemType)) ?? format
  );
}

export function readProblem(format: Format, source: Source, task: Task, options: Options): Loaded {
  const [problem, notices] = source.withNotices(() => {
    const read = chooseReader(format, task).read(source, options);
    if (task.adapt === undefined || !task.accepts.includes(read.type)) return read;
    return task.adapt(
      read,
      (notice) => {
        source.notice(notice);
      },
      options,
    );
  });
  return { problem, notices, known: () => undefined };
}
