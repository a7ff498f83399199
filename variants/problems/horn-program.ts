/** "`head` holds if all of `body` does." A fact has an empty body. */
export interface HornRule {
  readonly head: number;
  readonly body: readonly number[];
}

/** A propositional logic program, and a query to it. Atoms count from 1, which is on top of a diagram. */
export interface HornProgram {
  readonly type: 'horn-program';
  readonly atoms: number;
  /** The rules as given. A body may repeat an atom, or hold its own head. */
  readonly rules: readonly HornRule[];
  /** Asks whether all of these atoms follow. */
  readonly query: readonly number[];
}
