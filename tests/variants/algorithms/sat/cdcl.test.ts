import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sat } from '../../../../suites/tasks/sat/sat.ts';
import { Solver } from '../../../../variants/algorithms/sat/cdcl/solver.ts';
import { generated, literalOver, modelsOf, satisfies, solveWith } from '../../../support/formulas.ts';

const units = (literals) => literals.map((literal) => [literal]);

test('clauses and assumptions may alternate, and the failed assumptions suffice to fail', () => {
  const literals = (minLength, maxLength) => fc.array(literalOver(8), { minLength, maxLength });
  const round = fc.tuple(fc.array(literals(1, 4), { maxLength: 6 }), literals(0, 5));
  fc.assert(
    fc.property(fc.array(round, { maxLength: 8 }), (rounds) => {
      const solver = new Solver();
      const clauses = [];
      const canAssume = (assumed) =>
        modelsOf({ variables: 8, clauses: [...clauses, ...units(assumed)] }).length > 0;
      for (const [added, assumptions] of rounds) {
        for (const clause of added) solver.addClause(clause);
        clauses.push(...added);
        const model = solver.solve(assumptions);
        expect(model !== undefined).toBe(canAssume(assumptions));
        if (model !== undefined) expect(satisfies(model, [...clauses, ...units(assumptions)])).toBe(true);
        else {
          expect(assumptions).toEqual(expect.arrayContaining(solver.failedAssumptions));
          expect(canAssume(solver.failedAssumptions)).toBe(false);
        }
      }
    }),
    { numRuns: 400 },
  );
});

test('blocking each model in turn counts the 724 ways to place ten queens, across restarts and deletions', () => {
  const solver = new Solver(generated('queens', 10));
  let found = 0;
  for (let model = solver.solve(); model !== undefined; model = solver.solve()) {
    found++;
    solver.addClause(model.flatMap((value, at) => (value ? [-at - 1] : [])));
  }
  expect(found).toBe(724);
  expect(solver.counters.restarts).toBeGreaterThan(0);
  expect(solver.counters.deletedClauses).toBeGreaterThan(0);
});

test('a hard refutation under an assumption names it alone, and leaves the solver usable', () => {
  const { variables, clauses } = generated('pigeonhole', 7);
  const solver = new Solver({ variables, clauses: [] });
  const [idle, guard] = [solver.addVariable(), solver.addVariable()];
  for (const clause of clauses) solver.addClause([-guard, ...clause]);
  expect(solver.solve([idle, guard])).toBeUndefined();
  expect(solver.failedAssumptions).toEqual([guard]);
  expect(solver.solve([idle])[guard - 1]).toBe(false);
});

test('it agrees with plain search on random formulas at the threshold', async () => {
  const answers = new Set();
  for (let seed = 1; seed <= 30; seed++) {
    const cnf = generated('random-cnf', 80, { seed });
    const model = new Solver(cnf).solve();
    expect(model !== undefined).toBe((await solveWith(sat, 'dll-classic', cnf)).answer.satisfiable);
    answers.add(model && satisfies(model, cnf.clauses));
  }
  expect(answers).toEqual(new Set([true, undefined]));
});
