import { type Fraction, ONE } from './fraction.ts';

/** A formula in conjunctive normal form. Variables count from 1; a literal is one or its negative. */
export interface Cnf {
  readonly type: 'cnf';
  /** Models are counted over all variables, whether they occur or not. */
  readonly variables: number;
  /** The clauses as given. A clause may be empty, repeat a literal, or hold both literals of a variable. */
  readonly clauses: readonly (readonly number[])[];
  /** Further constraints. Each holds if an odd number of its literals are true. */
  readonly xors?: readonly (readonly number[])[];
  /** The name of variable 1 is at index 0. The list may be shorter than the number of variables. */
  readonly names?: readonly (string | undefined)[];
  /** A projected count is over the assignments of these variables that extend to a model. They ascend. */
  readonly projection?: readonly number[];
  /** The weights of literals in a weighted count. A variable has both of its literals here, or neither. */
  readonly weights?: ReadonlyMap<number, Fraction>;
  /** The weight of the literals that `weights` lacks, if that is not 1. */
  readonly defaultWeight?: Fraction;
}

/** Whether the formula asks for another number than that of its models. */
export const asksForCount = ({ projection, weights }: Cnf): boolean =>
  projection !== undefined || weights !== undefined;

export const weightOf = ({ weights, defaultWeight = ONE }: Cnf, literal: number): Fraction =>
  weights?.get(literal) ?? defaultWeight;

/** Lists the literals of each clause and each XOR clause, for whatever needs only the formula's structure. */
export const listConstraints = ({ clauses, xors }: Cnf): Cnf['clauses'] =>
  xors === undefined ? clauses : [...clauses, ...xors];

/** `rename` permutes the variables, and keeps the sign of a literal. Names are dropped. */
export function renameVariables(cnf: Cnf, rename: (literal: number) => number): Cnf {
  const { variables, clauses, xors, projection, weights, defaultWeight } = cnf;
  return {
    type: 'cnf',
    variables,
    clauses: clauses.map((clause) => clause.map(rename)),
    ...(xors && { xors: xors.map((xor) => xor.map(rename)) }),
    ...(projection && { projection: projection.map(rename).sort((a, b) => a - b) }),
    ...(weights && { weights: new Map([...weights].map(([literal, weight]) => [rename(literal), weight])) }),
    ...(defaultWeight && { defaultWeight }),
  };
}

/** Removes duplicate literals and sorts them by variable. Returns undefined if two are complementary. */
export function distinctLiterals(literals: readonly number[]): number[] | undefined {
  const sorted = [...new Set(literals)].sort((a, b) => Math.abs(a) - Math.abs(b));
  return sorted.some((literal, at) => at > 0 && literal === -sorted[at - 1]) ? undefined : sorted;
}
