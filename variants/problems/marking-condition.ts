/** A statement about one marking of a Petri net. Places and transitions are given by their index. */
export type Condition =
  | Atom
  | { readonly type: 'not'; readonly operand: Condition }
  | { readonly type: 'and' | 'or'; readonly left: Condition; readonly right: Condition };

export type Atom =
  | { readonly type: 'constant'; readonly value: boolean }
  | { readonly type: 'deadlock' }
  | { readonly type: 'fireable'; readonly transition: number }
  | AtMost;

/** The sum over `terms` of the factor times the tokens in the place is at most `bound`. */
export interface AtMost {
  readonly type: 'at-most';
  readonly terms: readonly { readonly place: number; readonly factor: number }[];
  readonly bound: number;
}
