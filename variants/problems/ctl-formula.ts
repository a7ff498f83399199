/**
 * A formula of computation tree logic over the markings of a net. The operators other than EX, EU and EG
 * are written with these three (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 3.1). That
 * repeats operands, so parts of a formula are shared, and a traversal must memoize them.
 */
import type { Atom, Condition } from './marking-condition.ts';

export type CtlFormula =
  | Atom
  | { readonly type: 'not'; readonly operand: CtlFormula }
  | { readonly type: 'and' | 'or'; readonly left: CtlFormula; readonly right: CtlFormula }
  | { readonly type: 'EX' | 'EG'; readonly operand: CtlFormula }
  | { readonly type: 'EU'; readonly left: CtlFormula; readonly right: CtlFormula };

/** Which paths the quantifiers range over. */
export interface PathRule {
  /** Whether a path may end in a dead marking, or must be infinite. */
  readonly mayEnd: boolean;
  /** A path counts only if this holds on it infinitely often, or in the marking where it ends. */
  readonly fair?: Condition;
}

const TRUE: CtlFormula = { type: 'constant', value: true };

export const not = (operand: CtlFormula): CtlFormula =>
  operand.type === 'not' ? operand.operand : { type: 'not', operand };

const and = (left: CtlFormula, right: CtlFormula): CtlFormula => ({ type: 'and', left, right });
const EX = (operand: CtlFormula): CtlFormula => ({ type: 'EX', operand });
const EG = (operand: CtlFormula): CtlFormula => ({ type: 'EG', operand });
const EU = (left: CtlFormula, right: CtlFormula): CtlFormula => ({ type: 'EU', left, right });
const AU = (left: CtlFormula, right: CtlFormula) =>
  and(not(EU(not(right), and(not(left), not(right)))), not(EG(not(right))));

export const UNARY = {
  EX,
  EG,
  EF: (operand: CtlFormula) => EU(TRUE, operand),
  AX: (operand: CtlFormula) => not(EX(not(operand))),
  AF: (operand: CtlFormula) => not(EG(not(operand))),
  AG: (operand: CtlFormula) => not(EU(TRUE, not(operand))),
};

export const BINARY = {
  EU,
  AU,
  ER: (left: CtlFormula, right: CtlFormula) => not(AU(not(left), not(right))),
  AR: (left: CtlFormula, right: CtlFormula) => not(EU(not(left), not(right))),
};

export function isCondition(formula: CtlFormula): formula is Condition {
  if (formula.type === 'not') return isCondition(formula.operand);
  if (formula.type === 'and' || formula.type === 'or')
    return isCondition(formula.left) && isCondition(formula.right);
  return !formula.type.startsWith('E');
}

/** Returns the goal that a trace must reach to show that `EF goal` holds, or that `AG !goal` fails. */
export function goalOf(formula: CtlFormula, verdict: boolean): CtlFormula | undefined {
  const shown = verdict ? formula : not(formula);
  return shown.type === 'EU' && shown.left.type === 'constant' && shown.left.value ? shown.right : undefined;
}
