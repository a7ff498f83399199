/**
 * Integers of any size, encoded in 32 bits. A small integer is its own code, so arithmetic on it uses
 * machine words. A large one is an index into a table of unique big integers, so equal numbers have equal
 * codes.
 */
import { createBigIntegerTable } from '../../kernel/big-integer-table.ts';
import type { ExactCount } from '../../kernel/exact-count.ts';
import * as op from './operator.ts';

export type Value = number;

/** Small numbers lie strictly between this and its negative. The codes of large ones start here. */
const LARGE = 2 ** 29;

export type Values = ReturnType<typeof createValues>;

/** The result may be inexact, but only if it is not small. */
function operateOnSmall(operator: op.Operator, left: number, right: number): number {
  if (operator < op.PLUS) return (operator >> (2 * left + right)) & 1;
  switch (operator) {
    case op.PLUS:
      return left + right;
    case op.MINUS:
      return left - right;
    case op.TIMES:
      return left * right;
    case op.QUOTIENT:
      return right === 0 ? 0 : Math.sign(right) * Math.floor(left / Math.abs(right));
    case op.REMAINDER:
      return right === 0 ? left : left - Math.abs(right) * Math.floor(left / Math.abs(right));
    case op.MINIMUM:
      return Math.min(left, right);
    case op.MAXIMUM:
      return Math.max(left, right);
    case op.LESS:
      return Number(left < right);
    case op.AT_MOST:
      return Number(left <= right);
    case op.EQUAL:
      return Number(left === right);
    case op.UNEQUAL:
      return Number(left !== right);
    case op.BITWISE_AND:
      return left & right;
    case op.BITWISE_OR:
      return left | right;
    default:
      return left ^ right;
  }
}

export function createValues() {
  const { numbers: large, indexOf, clear } = createBigIntegerTable();

  const exact = (value: Value): bigint => (value < LARGE ? BigInt(value) : large[value - LARGE]);

  function encode(number: bigint): Value {
    return number < LARGE && number > -LARGE ? Number(number) : LARGE + indexOf(number);
  }

  function operate(operator: op.Operator, left: Value, right: Value): Value {
    if (left < LARGE && right < LARGE) {
      const result = operateOnSmall(operator, left, right);
      if (result < LARGE && result > -LARGE) return result | 0;
    }
    return encode(op.operate(operator, exact(left), exact(right)));
  }

  return {
    encode,
    exact,
    operate,
    plus: (left: Value, right: Value): Value =>
      right === 0 ? left : left === 0 ? right : operate(op.PLUS, left, right),
    minus: (left: Value, right: Value): Value =>
      right === 0 ? left : left === right ? 0 : operate(op.MINUS, left, right),
    isLess: (left: Value, right: Value): boolean =>
      left < LARGE && right < LARGE ? left < right : exact(left) < exact(right),
    /** Converts a value that is not negative to an exact count. */
    toCount: (value: Value): ExactCount => (value < LARGE ? value : large[value - LARGE]),
    clear,
  };
}
