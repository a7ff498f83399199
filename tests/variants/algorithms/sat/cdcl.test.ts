import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sat } from '../../../../suites/tasks/sat/sat.ts';
import { Analysis } from '../../../../variants/algorithms/sat/cdcl/analysis.ts';
import { Propagator } from '../../../../variants/algorithms/sat/cdcl/propagator.ts';
import { solveOnce } from '../../../../variants/algorithms/sat/cdcl/solve-once.ts';
import { Solver } from '../../../../variants/algorithms/sat/cdcl/solver.ts';
import { vivify } from '../../../../variants/algorithms/sat/cdcl/vivify.ts';
import { codeOf, literalOfCode } from '../../../../variants/algorithms/sat/model.ts';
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

test('eliminating variables keeps the answer, and a model of the rest extends to one of the formula', () => {
  const literal = literalOver(8);
  const gate = fc.tuple(literal, literal, literal).map(([output, a, b]) => [
    [-output, a],
    [-output, b],
    [output, -a, -b],
  ]);
  const parts = fc.array(fc.oneof(gate, fc.tuple(fc.array(literal, { minLength: 1, maxLength: 4 }))), {
    maxLength: 25,
    size: 'max',
  });
  fc.assert(
    fc.property(parts, (all) => {
      const cnf = { variables: 8, clauses: all.flat() };
      const { model } = solveOnce(cnf, 0);
      expect(model && satisfies(model, cnf.clauses)).toBe(modelsOf(cnf).length > 0 ? true : undefined);
    }),
    { numRuns: 500 },
  );
});

test('vivifying shortens clauses, and keeps the models', () => {
  const clause = fc.uniqueArray(literalOver(7), { minLength: 2, maxLength: 4, selector: Math.abs });
  let shortened = 0;
  fc.assert(
    fc.property(fc.array(clause, { minLength: 8, maxLength: 25 }), (clauses) => {
      const state = new Propagator();
      while (state.variables < 7) state.addVariable();
      const added = clauses.map((one) => state.addClause(one.map(codeOf), 3, 0));
      const models = modelsOf({ variables: 7, clauses });
      if (!vivify(state, new Analysis(state), added, Infinity)) return void expect(models).toEqual([]);
      shortened += state.clauses().length - added.length;
      state.compact();
      const left = [
        ...state.clauses().map((one) => [...state.literalsOf(one)]),
        ...units([...state.trail.subarray(0, state.assigned)]),
      ];
      expect(modelsOf({ variables: 7, clauses: left.map((one) => one.map(literalOfCode)) })).toEqual(models);
    }),
    { numRuns: 300 },
  );
  expect(shortened).toBeGreaterThan(50);
});

test('formulas that outlast the first search are decided after elimination, in both modes', () => {
  const hard = solveOnce(generated('pigeonhole', 7));
  expect([hard.model, hard.counters.conflicts > 2000]).toEqual([undefined, true]);
  for (let seed = 1; seed <= 6; seed++) {
    const cnf = generated('random-cnf', 170, { seed });
    const { model } = solveOnce(cnf, 50);
    expect(model && satisfies(model, cnf.clauses)).toBe(new Solver(cnf).solve() && true);
  }
});
