/** Runs any variant of any task, in the caller's own thread and without limits. */
import { type Catalog, createCatalog } from '../suites/core/catalog.ts';
import { checkAnswer } from '../suites/core/check.ts';
import { InputError } from '../suites/core/input-error.ts';
import { type Instance, resolveInstances, textInstance } from '../suites/core/instances.ts';
import { rejectUnknownOptions, requestedFormat, ResolvedRequest } from '../suites/core/request.ts';
import { DEFAULT_MAX_NODES } from '../variants/kernel/kernel.ts';
import { BYTES_PER_SLOT } from '../variants/kernel/node-store.ts';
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
      /** What bears on the answer, and was left out of the file or guessed. It is absent if there is nothing. */
      readonly notices?: readonly string[];
      /** Checks the answer against an independent value, which can take longer than solving did. */
      readonly check: () => 'verified' | 'wrong' | 'unchecked';
    }
  | { readonly status: 'unknown' | 'unsupported' | 'memout'; readonly message: string };

const builtIn = createCatalog({});

/** The library runs no outside programs. */
const catalog: Catalog = {
  ...builtIn,
  tasks: builtIn.tasks.map((task) => ({
    ...task,
    variants: task.variants.filter((variant) => !('absence' in variant)),
  })),
};

function resolveInstance(question: Question): Instance {
  const format = question.format ?? requestedFormat(question);
  if (question.text !== undefined) return textInstance(question.text, catalog, format);
  const [instance, ...others] = resolveInstances(question.instance, catalog, format);
  if (others.length > 0) throw new InputError(`${question.instance}: solve takes one instance`);
  return instance;
}

/** Bad input throws `InputError`. */
export async function solve(question: Question): Promise<Solution> {
  const { maxNodes = DEFAULT_MAX_NODES } = question;
  const instance = resolveInstance(question);
  const request = new ResolvedRequest(instance, { ...question, variants: [question.variant] }, catalog);
  rejectUnknownOptions(question, request.optionNames);
  const {
    task,
    variants: [variant],
  } = request;
  const [shared] = request.questions();
  const [own] = request.variantSettings(variant, shared);
  const options = { ...shared.options, ...own.options };

  const loaded = instance.load(task, options);
  const ignore = () => undefined;
  try {
    const host = {
      memoryBytes: maxNodes * BYTES_PER_SLOT,
      maxNodes,
      watch: ignore,
      atLeast: ignore,
      fileOf: ignore,
    };
    const run = await variant.prepare(task.toInput(loaded.problem, options), options, host);
    const outcome = await run({ phase: ignore, sample: ignore });
    if (!('answer' in outcome)) return outcome;
    const { answer, witness } = outcome;
    const { notices = [] } = loaded;
    return {
      status: 'ok',
      answer,
      witness,
      ...(notices.length > 0 && { notices }),
      check: () => checkAnswer(task, loaded, outcome, options).check,
    };
  } catch (error) {
    throw isStackOverflow(error) ? new TooDeepError() : error;
  }
}
