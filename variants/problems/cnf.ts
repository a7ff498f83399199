/** A formula in conjunctive normal form. Variables count from 1; a literal is one or its negative. */
export interface Cnf {
  readonly type: 'cnf';
  /** Models are counted over all of them, used or not. */
  readonly variables: number;
  /** As given: a clause may be empty, repeat a literal, or hold both literals of a variable. */
  readonly clauses: readonly (readonly number[])[];
}

/** The literals, each once and in the order of their variables; undefined if two are opposite. */
export function distinctLiterals(literals: readonly number[]): number[] | undefined {
  const sorted = [...new Set(literals)].sort((a, b) => Math.abs(a) - Math.abs(b));
  return sorted.some((literal, at) => at > 0 && literal === -sorted[at - 1]) ? undefined : sorted;
}
