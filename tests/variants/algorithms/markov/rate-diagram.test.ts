import fc from 'fast-check';
import { expect, test } from 'vitest';
import { steady } from '../../../../suites/tasks/nets/markov.ts';
import { sumOfTerms } from '../../../../variants/algorithms/markov/rate-diagram.ts';
import { createValueKeys } from '../../../../variants/algorithms/markov/value-keys.ts';
import { NO_LOCAL } from '../../../../variants/diagrams/multiway/relations/relation.ts';
import { generatorOf, solveWith } from '../../../support/nets.ts';

const LEVELS = 3;
const STATES = 2 ** LEVELS;

/** Rates are whole tenths, so the diagram meets rounding while the reference computes with integers. */
const term = fc.record({
  tenths: fc.integer({ min: 1, max: 3 }),
  move: fc
    .uniqueArray(
      fc.tuple(
        fc.integer({ min: 1, max: LEVELS }),
        fc.constantFrom([0, NO_LOCAL], [NO_LOCAL, 1], [1, NO_LOCAL], [1, 0]),
      ),
      { minLength: 1, selector: ([level]) => level },
    )
    .map((levels) => new Map(levels)),
});

function denseMatrix(terms) {
  const matrix = Array.from({ length: STATES }, () => new Array(STATES).fill(0));
  for (const { move, tenths } of terms) {
    for (let row = 0; row < STATES; row++) {
      const bits = [3, 2, 1].map((level) => (move.get(level) ?? [0, 1])[(row >> (level - 1)) & 1]);
      if (!bits.includes(NO_LOCAL)) matrix[row][parseInt(bits.join(''), 2)] += tenths;
    }
  }
  return matrix;
}

/** Counts the distinct blocks, up to a factor if `isScaled`, that are not zero and not the identity at their top level. */
function nodesByDefinition(matrix, isScaled) {
  const seen = new Set();
  function visit(block) {
    const greatest = Math.max(...block.flat());
    if (greatest === 0 || block.length === 1) return;
    const half = block.length / 2;
    const quarters = [0, half].flatMap((row) =>
      [0, half].map((column) =>
        block.slice(row, row + half).map((line) => line.slice(column, column + half)),
      ),
    );
    const isIdentity =
      String(quarters[0]) === String(quarters[3]) && !quarters.slice(1, 3).flat(2).some(Boolean);
    if (!isIdentity) seen.add(String(block.flat().map((value) => (isScaled ? value / greatest : value))));
    quarters.forEach(visit);
  }
  visit(matrix);
  return seen.size;
}

function countNodes([{ node: root }]) {
  const nodes = new Set([root]);
  for (const { entries } of nodes) for (const { node } of entries) nodes.add(node);
  return [...nodes].filter(({ level }) => level > 0).length;
}

test.each(['edges', 'terminals'])(
  'with its values in the %s, a sum has the nodes that its matrix defines',
  (values) => {
    fc.assert(
      fc.property(fc.array(term, { minLength: 1, maxLength: 12, size: 'max' }), (terms) => {
        const sum = sumOfTerms(
          terms.map(({ move, tenths }) => ({ move, rate: tenths / 10 })),
          () => 2,
          values,
        );
        expect(countNodes(sum)).toBe(nodesByDefinition(denseMatrix(terms), values === 'edges'));
      }),
      { numRuns: 1000 },
    );
  },
);

test('values that differ by rounding share a key wherever they lie, and others do not', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-9, max: 1e9, noNaN: true }), (value) => {
      const key = createValueKeys();
      expect(key(value * (1 + 1e-14))).toBe(key(value));
      expect(key(value * (1 + 1e-11))).not.toBe(key(value));
    }),
    { numRuns: 1000, examples: [[0.9999999999999999], [0.123456789012345]] },
  );
});

test('the matrix diagram of fms-gspn:3 has 136 nodes', () => {
  const net = generatorOf('fms-gspn', 'steady').problem(3, {});
  expect(solveWith(steady, 'matrix-diagram', net).metrics().matrixNodes).toBe(136);
});
