/**
 * QBDD(SAT) (Audemard and Saïs, "A Symbolic Search Based Approach for Quantified Boolean Formulas").
 *
 * A SAT solver, free of the order of the prefix, lists models of the matrix, and a BDD gathers them
 * until they hold a total policy. A model may first shrink to a prime implicant. A cut then forbids not
 * just that model, but all that the BDD has come to know about it.
 */
import type { Kernel } from '../../kernel/kernel.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { type Qbf, universalFlags } from '../../problems/qbf.ts';
import type { Model } from '../../sat/model.ts';
import { createShrinker } from './implicants.ts';
import { createPolicy } from './policy.ts';

export interface ModelSource {
  solve(): Model | undefined;
  addClause(clause: readonly number[]): void;
  /** Literals of the latest model from which the rest follows, if the source knows them. */
  readonly modelDecisions?: readonly number[];
}

export interface Features {
  readonly implicants: boolean;
  readonly cuts: boolean;
}

/** Without a policy the formula is false, provided that the source is complete. It is in prefix order. */
export function findPolicy(
  qbf: Qbf<Cnf>,
  source: ModelSource,
  { implicants, cuts }: Features,
  kernel: Kernel,
): { isFound: boolean; models: number } {
  const policy = createPolicy(kernel, universalFlags(qbf));
  const shrink = createShrinker(qbf);
  let models = 0;
  for (let model = source.solve(); model !== undefined; model = source.solve()) {
    models++;
    const literals = model.map((value, at) => (value ? at + 1 : -at - 1));
    const cube = implicants ? shrink(literals) : literals;
    policy.add(cube);
    if (policy.isTotal()) break;
    const nogood = cuts ? policy.needed(cube) : (source.modelDecisions ?? literals);
    source.addClause(nogood.map((literal) => -literal));
  }
  return { isFound: policy.isTotal(), models };
}
