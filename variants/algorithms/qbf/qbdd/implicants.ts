import type { Cnf } from '../../../problems/cnf.ts';
import { type Qbf, universalFlags } from '../../../problems/qbf.ts';
import { codeOf } from '../../sat/model.ts';
import { listOccurrences } from '../occurrences.ts';

/**
 * Shrinks a model, given as the true literal of each variable, to a prime implicant. Universals are
 * dropped first, then existentials from the outermost: the innermost cost nothing to keep.
 */
export function createShrinker(qbf: Qbf<Cnf>): (model: readonly number[]) => number[] {
  const occurrences = listOccurrences(qbf.matrix);
  const isUniversal = universalFlags(qbf);
  const order = qbf.prefix
    .flatMap(({ variables }) => variables)
    .sort((a, b) => isUniversal[b] - isUniversal[a]);
  const trueLiterals = new Int32Array(qbf.matrix.clauses.length);
  const isKept = new Uint8Array(isUniversal.length);
  return (model) => {
    trueLiterals.fill(0);
    for (const literal of model) for (const clause of occurrences[codeOf(literal)]) trueLiterals[clause]++;
    for (const variable of order) {
      const satisfied = occurrences[codeOf(model[variable - 1])];
      isKept[variable] = satisfied.some((clause) => trueLiterals[clause] === 1) ? 1 : 0;
      if (isKept[variable] === 0) for (const clause of satisfied) trueLiterals[clause]--;
    }
    return model.filter((literal) => isKept[Math.abs(literal)] === 1);
  };
}
