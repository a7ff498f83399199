/**
 * The operations that every representation of integer functions offers. Variables are bits, numbered from
 * 1 at the top.
 */
import type { Picture } from '../picture.ts';
import type { Operator } from './operator.ts';

export interface Algebra<F> {
  readonly constant: (value: bigint) => F;
  readonly variable: (variable: number) => F;
  readonly apply: (operator: Operator, f: F, g: F) => F;
  /** `condition` takes only the values 0 and 1. */
  readonly ite: (condition: F, then: F, otherwise: F) => F;
  /** Returns the value of a constant function, and undefined for any other. */
  readonly constantOf: (f: F) => bigint | undefined;
}

/** The least value, the greatest value and the sum of the values, over all assignments. */
export interface Summary {
  readonly min: bigint;
  readonly max: bigint;
  readonly sum: bigint;
}

/** An algebra with a node store of its own. */
export interface Encoding<F> extends Algebra<F> {
  /** Collects garbage if a collection is due. Only the functions that `live` returns are valid afterwards. */
  readonly collectGarbage: (live: () => readonly F[]) => void;
  readonly summary: (f: F) => Summary;
  /** Counts the nonterminal nodes that these functions reach. */
  readonly size: (functions: readonly F[]) => number;
  /** `inputs` names the variables. */
  readonly picture: (f: F, inputs: readonly string[]) => Picture;
  readonly counters: () => Readonly<Record<string, number>>;
  readonly clear: () => void;
}
