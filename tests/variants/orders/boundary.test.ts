import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSpecification } from '../../../variants/algorithms/synthesis/specification.ts';
import { widestBoundary } from '../../../variants/orders/boundary.ts';
import { families } from '../../../suites/generators/index.ts';

const VARIABLES = 7;
const literal = fc.integer({ min: -VARIABLES, max: VARIABLES }).filter(Boolean);

test('the widest boundary is that of a count at each cut', () => {
  fc.assert(
    fc.property(fc.array(fc.array(literal, { maxLength: 4 })), (clauses) => {
      const atCut = (cut) => {
        const crossing = clauses
          .map((clause) => clause.map(Math.abs))
          .filter((clause) => clause.some((one) => one <= cut) && clause.some((one) => one > cut));
        const members = [...new Set(crossing.flat())];
        const above = members.filter((one) => one <= cut).length;
        return Math.min(crossing.length, above, members.length - above);
      };
      const widths = Array.from({ length: VARIABLES }, (_, cut) => atCut(cut));
      expect(widestBoundary({ variables: VARIABLES, clauses })).toBe(Math.max(...widths));
    }),
  );
});

test.each([
  ['qshifter', 4, 'cardinality'],
  ['factorization', 8, 'force'],
])('synthesis of %s:%i takes the order %s by itself', (family, size, expected) => {
  const problem = families.find(({ name }) => name === family).tasks.synthesize.problem(size, {});
  expect(createSpecification(problem, 'auto')).toEqual(createSpecification(problem, expected));
});
