/** A family makes an instance for each size, and knows its answers without building any diagram. */
import type { Problem } from '../../variants/problems/problem.ts';
import type { Option, Options } from '../options.ts';
import type { Answer } from '../tasks/task.ts';

/** How a family makes its instances for one task. */
export interface Generator {
  readonly options?: readonly Option[];
  readonly problem: (size: number, options: Options) => Problem;
  /** Undefined at sizes where it is not known. It may hold only some fields of the answer. */
  readonly answer?: (size: number, options: Options) => Answer | undefined;
  /** Where that answer comes from, to follow "verified by". */
  readonly knownBy?: string;
}

export interface Family {
  readonly name: string;
  /** Says what the size N is. */
  readonly summary: string;
  readonly sizes: { readonly min: number; readonly max: number };
  /** By the name of the task. The first is the default. */
  readonly tasks: Readonly<Record<string, Generator>>;
}

export const CLOSED_FORM = 'a closed form';

/** The answer of `compile`. */
export const counts = (values: readonly (bigint | number)[]): Answer => ({ counts: values.map(String) });

export const powerOfTwo = (exponent: number): bigint => 1n << BigInt(exponent);

/** 0, 1, … up to `length` - 1. */
export const range = (length: number): number[] => Array.from({ length }, (_, at) => at);
