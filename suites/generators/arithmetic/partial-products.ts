/**
 * A product in which each pair of bits is one new variable (Lai, Pedram and Vrudhula, "Edge-Valued
 * Binary-Decision Diagrams", section 2.2.5). With w(i, j) in the place of x(i) · y(j), the product is the sum of
 * 2^(i + j) · w(i, j). That is linear, so its EVBDD has one node for each variable, where that of x · y is
 * exponential. The price is that the variables are not independent: not every assignment comes from an x and a y.
 */
import type { Expression, IntegerFunction } from '../../../variants/problems/integer-function.ts';
import { integer, type Options } from '../../core/options.ts';
import { CLOSED_FORM, type Family, powerOfTwo, range } from '../family.ts';

const MAX_BITS = 64;

const width = integer('width', 'the bits of the second factor; 0 makes it N', {
  default: 0,
  min: 0,
  max: MAX_BITS,
});
const secondWidth = (bits: number, options: Options) => width.of(options) || bits;

/** The variable of the bits x(i) and y(j) is named `xiyj`. The most significant are on top. */
export function partialProductSum(xBits: number, yBits: number): IntegerFunction {
  const position = (i: number, j: number) => (yBits - 1 - j) * xBits + xBits - 1 - i;
  const rows = range(yBits).map((j): Expression => ({
    type: 'apply',
    operator: '*',
    left: { type: 'constant', value: powerOfTwo(j) },
    right: {
      type: 'word',
      word: { name: `row${j}`, system: 'unsigned', bits: range(xBits).map((i) => position(i, j)) },
    },
  }));
  return {
    type: 'word-level function',
    inputs: range(yBits)
      .flatMap((j) => range(xBits).map((i) => `x${i}y${j}`))
      .reverse(),
    value: rows.reduce((left, right) => ({ type: 'apply', operator: '+', left, right })),
  };
}

export const partialProducts: Family = {
  name: 'partial-products',
  summary: 'the product of two N-bit numbers, with one variable for each pair of their bits',
  sizes: { min: 1, max: MAX_BITS },
  tasks: {
    encode: {
      options: [width],
      problem: (bits, options) => partialProductSum(bits, secondWidth(bits, options)),
      answer(bits, options) {
        const other = secondWidth(bits, options);
        const max = (powerOfTwo(bits) - 1n) * (powerOfTwo(other) - 1n);
        return { min: '0', max: String(max), sum: String(max * powerOfTwo(bits * other - 1)) };
      },
      knownBy: CLOSED_FORM,
    },
  },
};
