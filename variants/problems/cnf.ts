/** A formula in conjunctive normal form. Variables count from 1; a literal is one or its negative. */
export interface Cnf {
  readonly type: 'cnf';
  /** Models are counted over all variables, whether they occur or not. */
  readonly variables: number;
  /** The clauses as given. A clause may be empty, repeat a literal, or hold both literals of a variable. */
  readonly clauses: readonly (readonly number[])[];
}

/** Removes duplicate literals and sorts them by variable. Returns undefined if two are complementary. */
export function distinctLiterals(literals: readonly number[]): number[] | undefined {
  const sorted = [...new Set(literals)].sort((a, b) => Math.abs(a) - Math.abs(b));
  return sorted.some((literal, at) => at > 0 && literal === -sorted[at - 1]) ? undefined : sorted;
}
