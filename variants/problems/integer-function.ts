/** Integer functions of words of bits, as plain data. */

export const NUMBER_SYSTEMS = ['unsigned', 'twos-complement', 'ones-complement', 'sign-magnitude'] as const;
export type NumberSystem = (typeof NUMBER_SYSTEMS)[number];

export interface Word {
  readonly name: string;
  readonly system: NumberSystem;
  /** Positions among the inputs or the outputs, from 0. The least significant bit comes first. */
  readonly bits: readonly number[];
}

/**
 * Division is Euclidean, so a remainder is never negative; x / 0 is 0 and x % 0 is x. The bitwise
 * operators see a negative number in two's complement. `&&` and `||` take only 0 and 1.
 */
export type OperatorName =
  '+' | '-' | '*' | '/' | '%' | 'min' | 'max' | '<' | '<=' | '=' | '!=' | '&' | '|' | '^' | '&&' | '||';

/** A term may be shared between several others. A condition is always 0 or 1. */
export type Expression =
  | { readonly type: 'constant'; readonly value: bigint }
  | { readonly type: 'word'; readonly word: Word }
  | {
      readonly type: 'apply';
      readonly operator: OperatorName;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly type: 'choice';
      readonly condition: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    };

export interface IntegerFunction {
  readonly type: 'word-level function';
  /** The names of the inputs, starting at the top of the order. */
  readonly inputs: readonly string[];
  readonly value: Expression;
}
