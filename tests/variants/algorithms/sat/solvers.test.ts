import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sat } from '../../../../suites/tasks/sat/sat.ts';
import { generated, modelsOf, satisfies, smallCnf, solveWith } from '../../../support/formulas.ts';

const STORES = ['dll-classic', 'dll-watched', 'dll-trie', 'dll-zbdd'];
const booleans = ({ witness }) => witness.model.map((literal) => literal > 0);

describe.each(sat.variants.map((variant) => [variant.name, variant]))('%s', (name, variant) => {
  const whereInstalled = test.skipIf(variant.absence?.() !== undefined);

  async function expectTheTruthAbout(cnf) {
    const solved = await solveWith(sat, name, cnf, { maxNodes: 1 << 14 });
    expect(solved.answer).toEqual({ satisfiable: modelsOf(cnf).length > 0 });
    if (!solved.answer.satisfiable) return;
    expect(solved.witness.model).toHaveLength(cnf.variables);
    expect(satisfies(booleans(solved), cnf.clauses)).toBe(true);
  }

  whereInstalled('agrees with the truth table, and gives a model', () =>
    fc.assert(fc.asyncProperty(smallCnf, expectTheTruthAbout), { numRuns: name === 'cadical' ? 20 : 120 }),
  );

  whereInstalled(
    'takes formulas with no variables, no clauses, an empty clause or opposite units',
    async () => {
      for (const [variables, clauses] of [
        [0, []],
        [0, [[]]],
        [3, []],
        [2, [[1], []]],
        [2, [[2], [-2]]],
        [1, [[1, -1]]],
      ])
        await expectTheTruthAbout({ type: 'cnf', variables, clauses });
    },
  );
});

test.each([
  'cassatt',
  'bdd-direct',
  'bdd-via-zdd',
  'eliminate-original',
  'eliminate-node',
  'eliminate-clause',
])('%s still gives a model when it has had to collect', async (name) => {
  const cnf = generated('queens', 6);
  const solved = await solveWith(sat, name, cnf, { maxNodes: name === 'bdd-via-zdd' ? 900 : 7000 });
  expect(solved.metrics.collections).toBeGreaterThan(0);
  expect(satisfies(booleans(solved), cnf.clauses)).toBe(true);
});

describe('the four clause stores', () => {
  async function expectOneSearch(cnf) {
    const searches = [];
    for (const name of STORES) {
      const { metrics, witness } = await solveWith(sat, name, cnf);
      searches.push({ decisions: metrics.decisions, conflicts: metrics.conflicts, witness });
    }
    expect(searches).toEqual(STORES.map(() => searches[0]));
    return searches[0];
  }

  test('make the same decisions and meet the same conflicts on small formulas', () =>
    fc.assert(
      fc.asyncProperty(smallCnf, async (cnf) => void (await expectOneSearch(cnf))),
      { numRuns: 200 },
    ));

  test('do so in long searches too', async () => {
    const seeds = [1, 2, 3, 4, 5, 6];
    const formulas = [
      generated('pigeonhole', 6),
      generated('queens', 12),
      generated('urquhart', 2),
      generated('xor-chain', 10),
      ...seeds.map((seed) => generated('random-cnf', 70, { seed })),
      ...seeds.map((seed) => generated('random-cnf', 16, { seed, width: 6, density: 5000 })),
    ];
    let conflicts = 0;
    for (const cnf of formulas) conflicts += (await expectOneSearch(cnf)).conflicts;
    expect(conflicts).toBeGreaterThan(10_000);
  });

  test("hold Aloul, Mneimneh and Sakallah's example in 36, 18 and 7 nodes", async () => {
    const clauses = [1, 2, -3].flatMap((a) => [4, -4].flatMap((d) => [5, 6].map((e) => [a, d, e])));
    const sizes = [];
    for (const name of STORES)
      sizes.push((await solveWith(sat, name, { type: 'cnf', variables: 6, clauses })).metrics.storeNodes);
    expect(sizes).toEqual([36, 36, 18, 7]);
  });
});

test('the two ways to the BDD of all models end in the same size', async () => {
  const cnf = generated('queens', 8);
  for (const name of ['bdd-direct', 'bdd-via-zdd'])
    expect((await solveWith(sat, name, cnf)).metrics.finalNodes).toBe(2450);
});
