/** Runs any variant of any task, in the caller's own thread and without limits. */
import { createCatalog } from '../suites/core/catalog.ts';
import { checkAnswer } from '../suites/core/check.ts';
import { InputError } from '../suites/core/input-error.ts';
import { resolveInstances } from '../suites/core/instances.ts';
import { load, type Loaded } from '../suites/core/load.ts';
import { findByName, unknownName } from '../suites/core/names.ts';
import type { Option, Options } from '../suites/core/options.ts';
import type { Task } from '../suites/core/task.ts';
import { detectFormat } from '../suites/formats/detect.ts';
import { Source } from '../suites/formats/io/source.ts';
import { DEFAULT_MAX_NODES } from '../variants/kernel/kernel.ts';
import { type ForestOptions, isStackOverflow, TooDeepError } from './holding.ts';

type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** The names and options are those of `ddbench list`. */
export type Question = ForestOptions &
  (
    | { /** A path, or `family:N`. */ readonly instance: string; readonly text?: undefined }
    | { /** The content of a file. */ readonly text: string; readonly instance?: undefined }
  ) & {
    readonly variant: string;
    /** By default, the format is detected from the extension or the content. */
    readonly format?: string;
    /** By default, the task that an option implies, or else that of the format or family. */
    readonly task?: string;
    readonly options?: Readonly<Record<string, string | number | boolean>>;
  };

export type Solution =
  | {
      readonly status: 'ok';
      /** The answer as in a record: big integers are decimal strings. */
      readonly answer: Readonly<Record<string, Json>>;
      readonly witness?: Json;
      /** Checks the answer against an independent value, which can take longer than solving did. */
      readonly check: () => 'verified' | 'wrong' | 'unchecked';
    }
  | { readonly status: 'unknown' | 'unsupported' | 'memout'; readonly message: string };

interface Subject {
  readonly defaultTask: string;
  readonly optionsFor: (task: Task) => readonly Option[];
  readonly open: (task: Task, options: Options) => Loaded;
}

const catalog = createCatalog({});

function subjectOf(question: Question): Subject {
  if (question.text === undefined) {
    const [instance, ...others] = resolveInstances(question.instance, catalog, question.format);
    if (others.length > 0) throw new InputError(`${question.instance}: solve takes one instance`);
    function open(task: Task, options: Options): Loaded {
      instance.validate(task, options);
      return load(
        { name: { ...instance.name, task: task.name, variant: '', options }, file: instance.file },
        catalog,
      );
    }
    return { ...instance, open };
  }
  const source = new Source('text', Buffer.from(question.text));
  const format =
    question.format === undefined
      ? detectFormat(source, catalog.formats)
      : findByName('format', question.format, catalog.formats);
  return {
    defaultTask: format.task,
    optionsFor: () => format.options ?? [],
    open(task, options) {
      const problem = format.read(source, options);
      if (!task.accepts.includes(problem.type))
        throw source.error(`is a ${problem.type}, which task ${task.name} does not take`);
      return { problem, known: () => undefined };
    },
  };
}

/** Bad input throws `InputError`. */
export async function solve(question: Question): Promise<Solution> {
  const { options = {}, maxNodes = DEFAULT_MAX_NODES } = question;
  const subject = subjectOf(question);
  const task = findByName('task', question.task ?? subject.defaultTask, catalog.tasks);
  const ours = task.variants.filter((variant) => !('absence' in variant));
  const variant = findByName(`${task.name} variant`, question.variant, ours);
  const known = [...subject.optionsFor(task), ...(task.options ?? []), ...(variant.options ?? [])].map(
    ({ name }) => name,
  );
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownName('option', unknown, known);

  const loaded = subject.open(task, options);
  const ignore = () => undefined;
  try {
    const host = { maxNodes, watch: ignore, atLeast: ignore, fileOf: ignore };
    const run = await variant.prepare(task.toInput(loaded.problem, options), options, host);
    const outcome = await run({ phase: ignore, sample: ignore });
    if (!('answer' in outcome)) return outcome;
    const { answer, witness } = outcome;
    return { status: 'ok', answer, witness, check: () => checkAnswer(task, loaded, outcome, options).check };
  } catch (error) {
    throw isStackOverflow(error) ? new TooDeepError() : error;
  }
}
