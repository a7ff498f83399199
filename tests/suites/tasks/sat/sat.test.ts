import { expect, test } from 'vitest';
import { families } from '../../../../suites/generators/index.ts';
import { countBySearch } from '../../../../suites/tasks/boolean/checkers/search-cnf.ts';
import { satVariants } from '../../../../suites/tasks/sat/sat-variants.ts';
import { sat } from '../../../../suites/tasks/sat/sat.ts';
import { Solver } from '../../../../variants/algorithms/sat/cdcl/solver.ts';
import { generated } from '../../../support/formulas.ts';

const CNF = { type: 'cnf', variables: 3, clauses: [[1, 2], [-1]] };
const verdictOn = (satisfiable, witness) => sat.check(CNF, { answer: { satisfiable }, witness }, {});

test('only a whole model verifies "satisfiable"', () => {
  expect(verdictOn(true, { model: [-1, 2, -3] }).check).toBe('verified');
  expect(verdictOn(true, { model: [1, 2, 3] })).toEqual({
    check: 'wrong',
    message: 'the model makes clause 2 false',
  });
  for (const witness of [{}, { model: [-1, 2] }, { model: [-1, 2, 2] }])
    expect(verdictOn(true, witness).check).toBe('wrong');
});

test('without a model, as from an outside program, "satisfiable" is judged by search', () => {
  expect(verdictOn(true)).toEqual({ check: 'verified', by: 'exhaustive search' });
  const refuted = { ...CNF, clauses: [[1], [-1]] };
  expect(sat.check(refuted, { answer: { satisfiable: true } }, {}).check).toBe('wrong');
});

test.each(satVariants.map((variant) => [variant.name, variant]))('%s gives a model', async (_, variant) => {
  const solve = await variant.prepare(sat.toInput(CNF, {}), {}, { memoryBytes: 2 ** 30, maxNodes: 2 ** 16 });
  const solved = await solve({ phase() {}, sample() {} });
  expect(sat.check(CNF, solved, {})).toEqual({ check: 'verified', by: 'evaluating the model' });
});

test('search refutes a false "unsatisfiable"', () => {
  expect(verdictOn(false).check).toBe('wrong');
});

test.each([
  ['pigeonhole', 5],
  ['queens', 7],
  ['xor-chain', 10],
  ['urquhart', 2],
])('what %s knows of satisfiability is what search finds', (name, most) => {
  const { sizes, tasks } = families.find((family) => family.name === name);
  for (let size = sizes.min; size <= most; size++)
    expect(tasks.sat.answer(size, {})).toEqual({ satisfiable: countBySearch(generated(name, size)) > 0n });
});

test('the CNF of seven queens has 40 models', () => {
  expect(countBySearch(generated('queens', 7))).toBe(40n);
});

test('the parity families fail by one parity alone', () => {
  const chain = generated('xor-chain', 16);
  expect([chain.variables, chain.clauses.length]).toEqual([46, 122]);
  expect(new Solver({ ...chain, clauses: chain.clauses.slice(0, -1) }).solve()).toBeDefined();
  const graph = generated('urquhart', 2);
  expect([graph.variables, graph.clauses.length]).toEqual([20, 8 * 16]);
  expect(new Solver({ ...graph, clauses: graph.clauses.slice(16) }).solve()).toBeDefined();
});

test('a random formula has the shape asked for, and its seed decides it', () => {
  const draw = (seed) => generated('random-cnf', 50, { seed, width: 4, density: 300 }).clauses;
  expect(draw(1).map((clause) => new Set(clause.map(Math.abs)).size)).toEqual(new Array(150).fill(4));
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
});
