/**
 * Floating-point numbers with the precision of a double and an unbounded exponent. A count over a few thousand
 * variables overflows a double, and a probability underflows it.
 */
import type { Semiring } from './weigh.ts';

/** The value is `digits` × RADIX^`exponent`. Unless it is zero, `digits` lies between 1 / RADIX and RADIX. */
export interface WideFloat {
  readonly digits: number;
  readonly exponent: number;
}

const RADIX = Number(1n << 256n);
const ZERO: WideFloat = { digits: 0, exponent: 0 };

/** `digits` must be finite. */
export function toWideFloat(digits: number, exponent = 0): WideFloat {
  if (digits === 0) return ZERO;
  if (Math.abs(digits) > RADIX) return toWideFloat(digits / RADIX, exponent + 1);
  if (Math.abs(digits) < 1 / RADIX) return toWideFloat(digits * RADIX, exponent - 1);
  return { digits, exponent };
}

/** Returns the double nearest to the number divided by RADIX^`unit`. */
export function toDouble({ digits, exponent }: WideFloat, unit = 0): number {
  let value = digits;
  for (
    let left = exponent - unit;
    left !== 0 && value !== 0 && Number.isFinite(value);
    left -= Math.sign(left)
  )
    value = left > 0 ? value * RADIX : value / RADIX;
  return value;
}

export const wideFloats: Semiring<WideFloat> = {
  zero: ZERO,
  one: toWideFloat(1),
  plus(left, right) {
    if (left === ZERO) return right;
    if (right === ZERO) return left;
    const unit = Math.max(left.exponent, right.exponent);
    return toWideFloat(toDouble(left, unit) + toDouble(right, unit), unit);
  },
  times: (left, right) => toWideFloat(left.digits * right.digits, left.exponent + right.exponent),
};
