import { range } from './family.ts';

/** The clauses which say that an odd, or an even, number of these variables is true: one for each other assignment. */
export function parityClauses(variables: readonly number[], isOdd: boolean): number[][] {
  return range(2 ** variables.length)
    .map((ones) => variables.map((variable, at) => ((ones >> at) & 1 ? -variable : variable)))
    .filter((clause) => (clause.filter((literal) => literal < 0).length % 2 === 1) !== isOdd);
}
