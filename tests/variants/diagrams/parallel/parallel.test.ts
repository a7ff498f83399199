import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { startThreads } from '../../../../suites/core/threads/start.ts';
import { eliminate } from '../../../../variants/algorithms/sat/eliminate.ts';
import { execute } from '../../../../variants/diagrams/execute.ts';
import { StoreFullError } from '../../../../variants/kernel/node-store.ts';
import { buildProgram } from '../../../../variants/problems/program/build-program.ts';
import { generated, literalOver, modelsOf, satisfies } from '../../../support/formulas.ts';
import { arbitraryTable, diagramOf, tableOf } from '../../../support/truth-table.ts';

const VARIABLES = 7;
const TINY = { maxNodes: 1 << 14, firstBuckets: 2, maxCacheEntries: 64, regionSlots: 2, spawnsPerPoll: 1 };

async function started(...given) {
  const { forest, stop } = await startThreads(...given);
  onTestFinished(stop);
  return forest;
}

test.each([1, 3])('with %i threads, every operator and if-then-else match truth tables', async (threads) => {
  const forest = await started('boolean', VARIABLES, threads, TINY);
  const table = arbitraryTable(VARIABLES);
  fc.assert(
    fc.property(table, table, table, (first, second, third) => {
      const [f, g, h] = [first, second, third].map((values) => diagramOf(forest, values));
      forest.collect([f, g, h]);
      for (let operator = 0; operator < 16; operator++) {
        const expected = first.map((value, row) => ((operator >> (2 * value + second[row])) & 1) === 1);
        expect(tableOf(forest, forest.apply(operator, f, g))).toEqual(expected);
      }
      const chosen = first.map((value, row) => (value ? second[row] : third[row]));
      expect(forest.ite(f, g, h)).toBe(diagramOf(forest, chosen));
    }),
    { numRuns: 40 },
  );
});

test.each([1, 3])('with %i threads, elimination decides what exhaustive search does', async (threads) => {
  const forest = await started('clauses', VARIABLES, threads, TINY);
  const clause = fc.array(literalOver(VARIABLES), { minLength: 2, maxLength: 4 });
  const strategy = fc.constantFrom('original', 'node', 'clause');
  fc.assert(
    fc.property(fc.array(clause, { maxLength: 50, size: 'max' }), strategy, (clauses, how) => {
      const cnf = { type: 'cnf', variables: VARIABLES, clauses };
      forest.clear();
      const model = eliminate(cnf, how, forest);
      expect(model !== undefined).toBe(modelsOf(cnf).length > 0);
      if (model !== undefined) expect(satisfies(model, clauses)).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test('a collection keeps exactly what its roots reach, and frees the rest for reuse', async () => {
  const program = buildProgram(generated('queens', 5, {}, 'compile'));
  const forest = await started('boolean', program.variables, 3, { ...TINY, maxNodes: 1500 });
  const roots = execute(program, forest);
  expect(forest.counters().createdNodes).toBeGreaterThan(1500);
  forest.collect(roots);
  expect(forest.held()).toBe(forest.size(roots));
  expect(forest.count(roots)).toEqual([10n]);
});

test.each([1, 2, 5])('with %i threads, a full store is an error and no deadlock', async (threads) => {
  const program = buildProgram(generated('multiplier', 7, {}, 'compile'));
  const forest = await started('boolean', program.variables, threads, { ...TINY, maxNodes: 3000 });
  expect(() => execute(program, forest)).toThrow(
    new StoreFullError('the store is full at 3,000 nodes, all that was reserved'),
  );
});
