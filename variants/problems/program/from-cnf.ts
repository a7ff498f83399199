/**
 * Builds the program of a CNF: its clauses conjoined from the bottom of the order up.
 *
 * Clauses with the same top variable are conjoined with each other first, and then with everything below
 * them. So each intermediate result is a function of the lower variables alone, and the large one is
 * traversed once per variable instead of once per clause.
 */
import { type Cnf, distinctLiterals } from '../cnf.ts';
import { AND, XOR } from './operator.ts';
import { CLAUSE, type Program, ProgramBuilder } from './program.ts';

/** A clause or an XOR clause. Its literals are sorted by variable. */
export interface Constraint {
  readonly literals: readonly number[];
  readonly isXor: boolean;
}

/** Leaves out the clauses that always hold. */
export function* sortedConstraints({ clauses, xors = [] }: Cnf): Generator<Constraint, void> {
  for (const clause of clauses) {
    const literals = distinctLiterals(clause);
    if (literals !== undefined) yield { literals, isXor: false };
  }
  for (const xor of xors) yield { literals: xor.toSorted((a, b) => Math.abs(a) - Math.abs(b)), isXor: true };
}

/** Adds the steps that build the constraint, and returns the last. */
export function addConstraint(program: ProgramBuilder, { literals, isXor }: Constraint): number {
  if (!isXor) return program.add(CLAUSE, literals);
  let parity: number | undefined;
  for (const literal of literals.toReversed())
    parity = program.fold(XOR, parity, program.add(CLAUSE, [literal]));
  return parity ?? program.constant(false);
}

/** Groups the constraints by their top variable, the lowest first. Those without literals are below all. */
export function groupByTopVariable(cnf: Cnf): [variable: number, bucket: Constraint[]][] {
  const buckets = new Map<number, Constraint[]>();
  for (const constraint of sortedConstraints(cnf)) {
    const top = Math.abs(constraint.literals.at(0) ?? cnf.variables + 1);
    const bucket = buckets.get(top);
    if (bucket === undefined) buckets.set(top, [constraint]);
    else bucket.push(constraint);
  }
  return [...buckets].sort(([a], [b]) => b - a);
}

export function buildCnfProgram(cnf: Cnf): Program {
  const program = new ProgramBuilder();
  let formula: number | undefined;
  for (const [, bucket] of groupByTopVariable(cnf)) {
    let conjunction = addConstraint(program, bucket[0]);
    for (const constraint of bucket.slice(1))
      conjunction = program.fold(AND, conjunction, addConstraint(program, constraint));
    formula = program.fold(AND, formula, conjunction);
  }
  return program.build(cnf.variables, [formula ?? program.constant(true)]);
}
