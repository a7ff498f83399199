/** The rates and weights that make a Petri net a generalized stochastic Petri net. */

export const OPERATIONS = {
  '+': (left: number, right: number) => left + right,
  '-': (left: number, right: number) => left - right,
  '*': (left: number, right: number) => left * right,
  '/': (left: number, right: number) => left / right,
  min: Math.min,
  max: Math.max,
  floor: Math.floor,
  ceil: Math.ceil,
} as const;

export type Operation = keyof typeof OPERATIONS;

/** A number, the tokens in a place, or an operation on one or two expressions. */
export type Expression =
  | number
  | { readonly place: number }
  | { readonly operation: Operation; readonly left: Expression; readonly right?: Expression };

export interface Rate {
  /** The rate of a timed transition, or the weight of an immediate one among those enabled with it. */
  readonly expression: Expression;
  /** The priority is 0 for a timed transition, and positive for an immediate one. */
  readonly priority: number;
}

export function evaluate(expression: Expression, marking: ArrayLike<number>): number {
  if (typeof expression === 'number') return expression;
  if ('place' in expression) return marking[expression.place];
  const { operation, left, right = 0 } = expression;
  return OPERATIONS[operation](evaluate(left, marking), evaluate(right, marking));
}

export function placesIn(expression: Expression): number[] {
  if (typeof expression === 'number') return [];
  if ('place' in expression) return [expression.place];
  return [...new Set([...placesIn(expression.left), ...placesIn(expression.right ?? 0)])];
}
