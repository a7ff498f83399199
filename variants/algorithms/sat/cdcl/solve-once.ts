/**
 * Decides a formula that will get no further clauses, so that its variables may be eliminated. That costs more
 * than most formulas take to solve, so a short search comes first.
 */
import type { Cnf } from '../../../problems/cnf.ts';
import { literalOfCode, type Model } from '../model.ts';
import { Elimination } from './eliminate-variables.ts';
import { Solver } from './solver.ts';

const FIRST_CONFLICTS = 2000;

export function solveOnce(
  cnf: Cnf,
  firstConflicts = FIRST_CONFLICTS,
): { model?: Model; counters: Solver['counters'] } {
  const first = new Solver(cnf, true);
  const found = first.solveWithin(firstConflicts);
  if (found !== 'undecided') return { model: found, counters: first.counters };
  const elimination = new Elimination(first.variables, first.listOriginalClauses());
  const clauses = elimination.clauses.map((clause) => clause.map(literalOfCode));
  const second = new Solver({ variables: first.variables, clauses }, true);
  const model = second.solve();
  const counters = { ...second.counters };
  for (const name of Object.keys(counters) as (keyof typeof counters)[])
    counters[name] += first.counters[name];
  return { model: model && elimination.extend(model), counters };
}
