/**
 * Builds the program of a CNF: its clauses conjoined from the bottom of the order up.
 *
 * Clauses with the same top variable are conjoined with each other first, and then with everything below
 * them. So each intermediate result is a function of the lower variables alone, and the large one is
 * traversed once per variable instead of once per clause.
 */
import { type Cnf, distinctLiterals } from '../cnf.ts';
import { AND } from './operator.ts';
import { CLAUSE, type Program, ProgramBuilder } from './program.ts';

export function buildCnfProgram({ variables, clauses }: Cnf): Program {
  const byTopVariable = new Map<number, number[][]>();
  for (const clause of clauses) {
    const literals = distinctLiterals(clause);
    if (literals === undefined) continue;
    const top = literals.length === 0 ? variables + 1 : Math.abs(literals[0]);
    const bucket = byTopVariable.get(top);
    if (bucket === undefined) byTopVariable.set(top, [literals]);
    else bucket.push(literals);
  }

  const program = new ProgramBuilder();
  let formula: number | undefined;
  for (const [, bucket] of [...byTopVariable].sort(([a], [b]) => b - a)) {
    let conjunction = program.add(CLAUSE, bucket[0]);
    for (const literals of bucket.slice(1))
      conjunction = program.fold(AND, conjunction, program.add(CLAUSE, literals));
    formula = program.fold(AND, formula, conjunction);
  }
  return program.build(variables, [formula ?? program.constant(true)]);
}
