/** The sixteen binary Boolean operators, each as its truth table: bit 2f + g is its value at (f, g). */

export type Bit = 0 | 1;

export type Operator = number;

export const AND: Operator = 0b1000;
export const OR: Operator = 0b1110;
export const XOR: Operator = 0b0110;

export const valueAt = (operator: Operator, f: Bit, g: Bit): Bit => ((operator >> (2 * f + g)) & 1) as Bit;

export const negateResult = (operator: Operator): Operator => operator ^ 0b1111;
export const negateLeft = (operator: Operator): Operator => (operator >> 2) | ((operator & 0b0011) << 2);
export const negateRight = (operator: Operator): Operator =>
  ((operator & 0b1010) >> 1) | ((operator & 0b0101) << 1);
export const commutes = (operator: Operator): boolean => ((operator ^ (operator >> 1)) & 0b0010) === 0;
export const preservesZero = (operator: Operator): boolean => (operator & 1) === 0;

/** An operator with one operand fixed: bit x is its value at x. */
export type UnaryOperator = number;

export const NEGATION: UnaryOperator = 0b01;
export const IDENTITY: UnaryOperator = 0b10;

export const withLeft = (operator: Operator, f: Bit): UnaryOperator => (operator >> (2 * f)) & 0b11;
export const withRight = (operator: Operator, g: Bit): UnaryOperator =>
  ((operator >> g) & 1) | ((operator >> (g + 1)) & 2);
/** The operator as a function of f, where g equals f. */
export const withEqual = (operator: Operator): UnaryOperator => (operator & 1) | ((operator >> 2) & 2);
/** The operator as a function of f, where g is the negation of f. */
export const withOpposite = (operator: Operator): UnaryOperator => (operator >> 1) & 0b11;
