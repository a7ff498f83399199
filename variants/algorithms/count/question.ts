/**
 * A projected, weighted count in whole numbers. The two weights of each variable are brought to a common
 * denominator, so an algorithm only adds and multiplies integers, and one division ends the count.
 */
import { type Cnf, weightOf } from '../../problems/cnf.ts';
import { createFraction, type Fraction, greatestCommonDivisor } from '../../problems/fraction.ts';

export type WeightPair = readonly [ofFalse: bigint, ofTrue: bigint];

export interface Question {
  readonly cnf: Cnf;
  /** Holds 1 for each variable of the projection. The others are quantified away. */
  readonly isShown: Uint8Array;
  /** The numerators of a shown variable's weights. */
  readonly weightsOf: (variable: number) => WeightPair;
  readonly denominator: bigint;
}

const UNWEIGHTED: WeightPair = [1n, 1n];

/** Multiplies in a balanced tree, since a running product of many factors takes quadratic time. */
export function multiplyAll(factors: readonly bigint[], first = 0, end = factors.length): bigint {
  if (end - first < 2) return first < end ? factors[first] : 1n;
  const middle = (first + end) >> 1;
  return multiplyAll(factors, first, middle) * multiplyAll(factors, middle, end);
}

export function createQuestion(cnf: Cnf): Question {
  const isShown = new Uint8Array(cnf.variables + 1).fill(cnf.projection === undefined ? 1 : 0, 1);
  for (const variable of cnf.projection ?? []) isShown[variable] = 1;
  const pairs = new Map<number, WeightPair>();
  const denominators: bigint[] = [];
  for (let variable = 1; cnf.weights !== undefined && variable <= cnf.variables; variable++) {
    if (isShown[variable] === 0) continue;
    const [low, high] = [weightOf(cnf, -variable), weightOf(cnf, variable)];
    const common =
      (low.denominator * high.denominator) / greatestCommonDivisor(low.denominator, high.denominator);
    const scale = ({ numerator, denominator }: Fraction) => numerator * (common / denominator);
    pairs.set(variable, [scale(low), scale(high)]);
    denominators.push(common);
  }
  return {
    cnf,
    isShown,
    weightsOf: (variable) => pairs.get(variable) ?? UNWEIGHTED,
    denominator: multiplyAll(denominators),
  };
}

export const toCount = ({ denominator }: Question, numerator: bigint): Fraction =>
  createFraction(numerator, denominator);
