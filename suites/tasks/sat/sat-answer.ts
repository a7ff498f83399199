import type { Model } from '../../../variants/algorithms/sat/model.ts';
import type { Cnf } from '../../../variants/problems/cnf.ts';
import type { Solved, Variant } from '../../core/task.ts';

export type Satisfiable = { readonly satisfiable: boolean };

/** A variant of `sat` is given a normalized formula. */
export type SatVariant = Variant<Cnf, Satisfiable>;

/** The witness is the model as DIMACS prints it: the true literal of each variable. */
export function solvedWith(model: Model | undefined, metrics?: Solved['metrics']): Solved<Satisfiable> {
  const witness = model && { model: model.map((value, at) => (value ? at + 1 : -at - 1)) };
  return { answer: { satisfiable: model !== undefined }, witness, metrics };
}
