/** All Boolean functions of some variables, or a seeded sample of them without repetition. */
export interface AllFunctions {
  readonly type: 'set of functions';
  readonly variables: number;
  readonly sample?: { readonly size: number; readonly seed: number };
}
