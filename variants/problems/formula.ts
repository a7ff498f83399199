/** A propositional formula as a tree, in which nothing is shared. */
export const CONNECTIVES = ['and', 'or', 'implies'] as const;
export type Connective = (typeof CONNECTIVES)[number];

export type Term =
  | { readonly type: 'false' }
  | { readonly type: 'variable'; readonly index: number }
  | { readonly type: 'not'; readonly operand: Term }
  | { readonly type: Connective; readonly left: Term; readonly right: Term };

export interface Formula {
  readonly type: 'formula';
  /** The names of the variables that occur, by their index. */
  readonly variables: readonly string[];
  readonly root: Term;
}

/** Counts the leaves and connectives. */
export function sizeOf(term: Term): number {
  if (term.type === 'false' || term.type === 'variable') return 1;
  return 1 + (term.type === 'not' ? sizeOf(term.operand) : sizeOf(term.left) + sizeOf(term.right));
}

/** Returns the constant false, and then each variable. */
export const leavesOf = ({ variables }: Formula): Term[] => [
  { type: 'false' },
  ...variables.map((_, index) => ({ type: 'variable' as const, index })),
];
