/** A family generates an instance for each size, and knows its answers without building any diagram. */
import type { Problem } from '../../variants/problems/problem.ts';
import type { Option, Options } from '../core/options.ts';
import type { Answer } from '../core/task.ts';

/** Generates a family's instances for one task. */
export interface Generator {
  readonly options?: readonly Option[];
  readonly problem: (size: number, options: Options) => Problem;
  /**
   * Returns undefined at sizes where the answer is not known. It may return only some fields of the
   * answer.
   */
  readonly answer?: (size: number, options: Options) => Answer | undefined;
  /** The source of the known answer, worded to follow "verified by". */
  readonly knownBy?: string;
}

export interface Family {
  readonly name: string;
  /** The summary should say what the size N means. */
  readonly summary: string;
  readonly sizes: { readonly min: number; readonly max: number };
  /** The generators, keyed by the name of their task. The first task is the default. */
  readonly tasks: Readonly<Record<string, Generator>>;
}

export const CLOSED_FORM = 'a closed form';

/** Builds an answer of `compile`. */
export const counts = (values: readonly (bigint | number)[]): Answer => ({ counts: values.map(String) });

export const powerOfTwo = (exponent: number): bigint => 1n << BigInt(exponent);

/** Returns 0, 1, … up to `length` - 1. */
export const range = (length: number): number[] => Array.from({ length }, (_, at) => at);
