/** The binary operators on integers. Those below 16 are the Boolean ones, and take only 0 and 1. */
import type { OperatorName } from '../../problems/integer-function.ts';
import { AND, IDENTITY, NEGATION, OR, withLeft, withRight } from '../../problems/program/operator.ts';

export type Operator = number;

export const PLUS = 16;
export const MINUS = 17;
export const TIMES = 18;
export const QUOTIENT = 19;
export const REMAINDER = 20;
export const MINIMUM = 21;
export const MAXIMUM = 22;
export const LESS = 23;
export const AT_MOST = 24;
export const EQUAL = 25;
export const UNEQUAL = 26;
export const BITWISE_AND = 27;
export const BITWISE_OR = 28;
export const BITWISE_XOR = 29;
/** The first number that is free to tag another operation in a cache. */
export const OPERATORS = 30;

export const operatorNamed: Readonly<Record<OperatorName, Operator>> = {
  '+': PLUS,
  '-': MINUS,
  '*': TIMES,
  '/': QUOTIENT,
  '%': REMAINDER,
  min: MINIMUM,
  max: MAXIMUM,
  '<': LESS,
  '<=': AT_MOST,
  '=': EQUAL,
  '!=': UNEQUAL,
  '&': BITWISE_AND,
  '|': BITWISE_OR,
  '^': BITWISE_XOR,
  '&&': AND,
  '||': OR,
};

export function operate(operator: Operator, left: bigint, right: bigint): bigint {
  switch (operator) {
    case PLUS:
      return left + right;
    case MINUS:
      return left - right;
    case TIMES:
      return left * right;
    case QUOTIENT:
      return right === 0n ? 0n : (left - operate(REMAINDER, left, right)) / right;
    case REMAINDER: {
      if (right === 0n) return left;
      const rest = left % right;
      return rest >= 0n ? rest : rest + (right < 0n ? -right : right);
    }
    case MINIMUM:
      return left < right ? left : right;
    case MAXIMUM:
      return left < right ? right : left;
    case LESS:
      return BigInt(left < right);
    case AT_MOST:
      return BigInt(left <= right);
    case EQUAL:
      return BigInt(left === right);
    case UNEQUAL:
      return BigInt(left !== right);
    case BITWISE_AND:
      return left & right;
    case BITWISE_OR:
      return left | right;
    case BITWISE_XOR:
      return left ^ right;
    default:
      return (BigInt(operator) >> (2n * left + right)) & 1n;
  }
}

/** The results of `terminalCase` other than the constants 0 and 1. */
export const OTHER_OPERAND = 2;
export const NO_TERMINAL_CASE = 3;

/** The terminal cases of apply: returns the result if one operand being `constant` determines it. */
export function terminalCase(operator: Operator, constant: number, isLeft: boolean): number {
  if (constant !== 0 && constant !== 1) return NO_TERMINAL_CASE;
  if (operator < PLUS) {
    const rest = (isLeft ? withLeft : withRight)(operator, constant);
    return rest === IDENTITY ? OTHER_OPERAND : rest === NEGATION ? NO_TERMINAL_CASE : rest & 1;
  }
  if (operator === TIMES) return constant === 0 ? 0 : OTHER_OPERAND;
  const isNeutral =
    constant === 0 ? operator === PLUS || (operator === MINUS && !isLeft) : operator === QUOTIENT && !isLeft;
  return isNeutral ? OTHER_OPERAND : NO_TERMINAL_CASE;
}
