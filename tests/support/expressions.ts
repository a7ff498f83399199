/** Random words and expressions. */
import fc from 'fast-check';
import { NUMBER_SYSTEMS } from '../../variants/problems/integer-function.ts';

/** Small ones, and those around the sizes at which a representation changes. */
export const integers = fc.oneof(
  { weight: 3, arbitrary: fc.bigInt(-7n, 7n) },
  fc
    .tuple(fc.constantFrom(1n, -1n), fc.constantFrom(15n, 29n, 30n, 31n, 53n, 70n), fc.bigInt(-2n, 2n))
    .map(([sign, bits, off]) => sign * (1n << bits) + off),
);

export const wordsOver = (variables) =>
  fc.record({
    name: fc.constant('w'),
    system: fc.constantFrom(...NUMBER_SYSTEMS),
    bits: fc.shuffledSubarray([...Array(variables).keys()], { minLength: 1 }),
  });

export function expressionsOver(words, depth = 3, constants = integers) {
  const leaves = fc.oneof(
    { weight: 2, arbitrary: words.map((word) => ({ type: 'word', word })) },
    constants.map((value) => ({ type: 'constant', value })),
  );
  if (depth === 0) return leaves;
  const below = expressionsOver(words, depth - 1, constants);
  const applying = (operand, ...operators) =>
    fc.record({
      type: fc.constant('apply'),
      operator: fc.constantFrom(...operators),
      left: operand,
      right: operand,
    });
  const comparisons = applying(below, '<', '<=', '=', '!=');
  const conditions = fc.oneof(comparisons, applying(comparisons, '&&', '||'));
  return fc.oneof(
    leaves,
    conditions,
    { weight: 5, arbitrary: applying(below, '+', '-', '*', '/', '%', 'min', 'max', '&', '|', '^') },
    {
      weight: 2,
      arbitrary: fc.record({
        type: fc.constant('choice'),
        condition: conditions,
        then: below,
        otherwise: below,
      }),
    },
  );
}
