/** Runs any variant of any task, in the caller's own thread and without limits. */
import { checkAnswer } from '../suites/core/check.ts';
import { measureOnce } from '../suites/core/measure-once.ts';
import { BYTES_PER_SLOT } from '../variants/kernel/node-store.ts';
import { readMaxNodes } from './arguments.ts';
import type { InstanceRequest } from './instance-request.ts';
import { isStackOverflow, TooDeepError } from './owner.ts';
import { loadRequest } from './request.ts';

type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** The names and options are those of `ddbench list`. */
export type Question = InstanceRequest & {
  readonly variant: string;
  /** By default, the task that an option implies, or else that of the format or family. */
  readonly task?: string;
};

export type Solution =
  | {
      readonly status: 'ok';
      /** The answer as in a record: big integers are decimal strings. */
      readonly answer: Readonly<Record<string, Json>>;
      readonly witness?: Json;
      /** The metrics of a record, from this one cold solve. Those of memory and of live nodes are absent. */
      readonly metrics: Readonly<Record<string, number | string | readonly number[]>>;
      /** What bears on the answer, and was left out of the file or guessed. It is absent if there is nothing. */
      readonly notices?: readonly string[];
      /** Checks the answer against an independent value, which can take longer than solving did. */
      readonly check: () => 'verified' | 'wrong' | 'unchecked';
    }
  | { readonly status: 'unknown' | 'unsupported' | 'memout'; readonly message: string };

/** Bad input throws `InputError`. */
export async function solve(question: Question): Promise<Solution> {
  const maxNodes = readMaxNodes(question);
  const { task, variant, options, loaded } = loadRequest(question, question.task, question.variant);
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
    const { outcome, usage, series } = await measureOnce(run);
    if (!('answer' in outcome)) return outcome;
    const { answer, witness } = outcome;
    const { notices = [] } = loaded;
    const phases = Object.entries(usage.phases ?? {}).map(
      ([name, time]) => [`${name}Seconds`, time] as const,
    );
    return {
      status: 'ok',
      answer,
      witness,
      metrics: { seconds: usage.seconds, ...Object.fromEntries(phases), ...outcome.metrics?.(), ...series },
      ...(notices.length > 0 && { notices }),
      check: () => checkAnswer(task, loaded, outcome, options).check,
    };
  } catch (error) {
    throw isStackOverflow(error) ? new TooDeepError() : error;
  }
}
