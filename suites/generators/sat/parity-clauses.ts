import { range } from '../family.ts';

/**
 * Returns the clauses which say that an odd, or an even, number of these variables is true. Each clause
 * excludes one assignment of the wrong parity.
 */
export function parityClauses(variables: readonly number[], isOdd: boolean): number[][] {
  return range(2 ** variables.length)
    .map((ones) => variables.map((variable, at) => ((ones >> at) & 1 ? -variable : variable)))
    .filter((clause) => (clause.filter((literal) => literal < 0).length % 2 === 1) !== isOdd);
}
