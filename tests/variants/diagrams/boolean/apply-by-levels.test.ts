import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { families } from '../../../../suites/generators/index.ts';
import { createForestOnKernel } from '../../../../variants/diagrams/boolean/forest.ts';
import { kinds } from '../../../../variants/diagrams/boolean/kinds/index.ts';
import { execute } from '../../../../variants/diagrams/execute.ts';
import { createKernel } from '../../../../variants/kernel/kernel.ts';
import { buildProgram } from '../../../../variants/problems/program/build-program.ts';
import { arbitraryTable, diagramOf, tableOf } from '../../../support/truth-table.ts';

const NEVER = 2 ** 30;
const open = (kind, variables, steps, maxNodes = 2 ** 16) =>
  createForestOnKernel(createKernel(kind.flagBits, { maxNodes }), kind, variables, steps);

describe.each(kinds.map((kind) => [kind.name, kind]))('%s', (_, kind) => {
  test('every operator gives the canonical edge of its truth table, level by level', () => {
    const forest = open(kind, 6, 1);
    fc.assert(
      fc.property(arbitraryTable(6), arbitraryTable(6), fc.nat(15), (f, g, operator) => {
        forest.clear();
        const result = forest.apply(operator, diagramOf(forest, f), diagramOf(forest, g));
        const expected = f.map((_, row) => ((operator >> (2 * f[row] + Number(g[row]))) & 1) === 1);
        expect(tableOf(forest, result)).toEqual(expected);
        expect(result).toBe(diagramOf(forest, expected));
      }),
      { numRuns: 60 },
    );
  });

  test('both ways create the same nodes', () => {
    for (const [family, size] of [
      ['multiplier', 5],
      ['queens', 6],
    ]) {
      const { problem, answer } = families.find(({ name }) => name === family).tasks.compile;
      const program = buildProgram(problem(size, {}));
      const [byLevels, depthFirst] = [3, NEVER].map((steps) => {
        const forest = open(kind, program.variables, steps);
        const roots = execute(program, forest);
        return [forest.count(roots).map(String), forest.size(roots), forest.counters().createdNodes];
      });
      expect(byLevels).toEqual([answer(size, {}).counts, ...depthFirst.slice(1)]);
    }
  });
});

test('an operation with more pairs than the store has room for is done depth-first', () => {
  const [kind] = kinds.filter(({ name }) => name === 'cfbdd');
  const forest = open(kind, 16, 1, 2 ** 12);
  const equal = () =>
    Array.from({ length: 7 }, (_, at) =>
      forest.not(forest.xor(forest.cube([at + 1]), forest.cube([8 + at]))),
    ).reduce((a, b) => forest.and(a, b));
  const [f, g] = [forest.and(equal(), forest.cube([16])), forest.and(equal(), forest.cube([-16]))];
  forest.collect([f, g]);
  // Minterms fill the store, so that fewer nodes are left than the conjunction has pairs.
  for (let ones = 1; forest.held() < 2 ** 12 - 40; ones++)
    forest.minterm([...Array(16).keys()].filter((bit) => (ones >> bit) & 1).map((bit) => bit + 1));
  const before = forest.counters().cacheMisses;
  expect(forest.and(f, g)).toBe(forest.constant(false));
  expect(forest.counters().cacheMisses - before).toBeGreaterThan(300);
});
