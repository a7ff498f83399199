import { type Cnf, distinctLiterals } from '../../problems/cnf.ts';

/** A value for every variable, the first at index 0. A solver returns undefined where there is none. */
export type Model = boolean[];

/** Removes tautologies and duplicate literals, and sorts each clause by variable. */
export function normalizeCnf(cnf: Cnf): Cnf {
  return { ...cnf, clauses: cnf.clauses.map(distinctLiterals).filter((clause) => clause !== undefined) };
}

/**
 * Encodes a literal as an index: twice its variable, plus one if it is negative. Its negation is `code ^
 * 1`.
 */
export const codeOf = (literal: number): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

export const literalOfCode = (code: number): number => (code & 1 ? -(code >> 1) : code >> 1);

/** The values of literals during search. */
export const TRUE = 1;
export const FALSE = -1;
export const UNASSIGNED = 0;
