/**
 * QBDD(SAT) (Audemard and Saïs, "A Symbolic Search Based Approach for Quantified Boolean Formulas").
 *
 * A SAT solver, unconstrained by the order of the prefix, lists models of the matrix, and a BDD gathers
 * them until they hold a total policy. A model may first shrink to a prime implicant. A cut then forbids
 * not just that model, but every assignment that shares the literals which the BDD still needs.
 */
import type { Kernel } from '../../../kernel/kernel.ts';
import type { Cnf } from '../../../problems/cnf.ts';
import { type Qbf, universalFlags } from '../../../problems/qbf.ts';
import type { Model } from '../../sat/model.ts';
import { createShrinker } from './implicants.ts';
import { createPolicy } from './policy.ts';

export interface ModelSource {
  solve(): Model | undefined;
  addClause(clause: readonly number[]): void;
  /** The decision literals of the latest model, from which the rest follows, if the source knows them. */
  readonly modelDecisions?: readonly number[];
}

export interface Features {
  readonly implicants: boolean;
  readonly cuts: boolean;
}

/**
 * The formula must be in prefix order. If no policy is found and the source is complete, the formula is
 * false.
 */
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
