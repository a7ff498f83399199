/**
 * Q-PREZ (Chandrasekar and Hsiao, "Q-PREZ: QBF Evaluation Using Partition, Resolution and Elimination With
 * ZBDDs"). The variables are eliminated from the innermost outwards: an existential by resolution, and a
 * universal by removing it from its clauses. The innermost is at the top of the ZBDD, so the clauses of
 * the next variable hang from the root.
 *
 * The partitioned form keeps a ZBDD for each part of the clauses, and touches only those with the
 * variable. Each gets the resolvents of its own negative clauses with the positive clauses of all. Unions
 * and products here also drop subsumed clauses and tautologies.
 */
import type { ClauseForest } from '../../diagrams/sets/clause-forest.ts';
import { EMPTY_SET, NO_SETS } from '../../diagrams/sets/context.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { type Qbf, universalFlags } from '../../problems/qbf.ts';
import { renumberCnf } from './normal-form.ts';

/** The matrix with its variables numbered in elimination order, and which of them are universal. */
export interface Schedule {
  readonly matrix: Cnf;
  readonly isUniversal: readonly boolean[];
}

/** `order` lists the blocks from the innermost. */
export function createSchedule(qbf: Qbf<Cnf>, order: readonly number[]): Schedule {
  const flags = universalFlags(qbf);
  return {
    matrix: renumberCnf(qbf.matrix, order),
    isUniversal: [false, ...order.map((variable) => flags[variable] === 1)],
  };
}

export function qprezMonolithic({ matrix, isUniversal }: Schedule, forest: ClauseForest): boolean {
  const { label: top } = forest.store;
  const { minimalUnion } = forest;
  let clauses = forest.minimal(forest.ofClauses(matrix.clauses));
  while (top(clauses) > 0) {
    if (forest.collectionIsDue()) forest.collect([clauses]);
    const variable = Math.abs(forest.literalOf(top(clauses)));
    const split = forest.split(clauses, variable);
    clauses = isUniversal[variable]
      ? minimalUnion(minimalUnion(split.positive, split.negative), split.neither)
      : forest.resolve(split);
  }
  return clauses === NO_SETS;
}

export function qprez(
  { isUniversal }: Schedule,
  partition: readonly Cnf['clauses'][],
  forest: ClauseForest,
): boolean {
  const { label: top } = forest.store;
  const { minimalUnion } = forest;
  const variableOf = (part: Edge) => (top(part) === 0 ? Infinity : Math.abs(forest.literalOf(top(part))));
  let parts = partition.map((clauses) => forest.minimal(forest.ofClauses(clauses)));
  while (!parts.includes(EMPTY_SET)) {
    if (forest.collectionIsDue()) forest.collect(parts);
    const variable = Math.min(...parts.map(variableOf));
    if (variable === Infinity) return true;
    const splits = parts.map((part) =>
      variableOf(part) === variable ? forest.split(part, variable) : undefined,
    );
    const positive = isUniversal[variable]
      ? NO_SETS
      : splits.reduce((all, split) => minimalUnion(all, split?.positive ?? NO_SETS), NO_SETS);
    parts = splits.map((split, at) => {
      if (split === undefined) return parts[at];
      return isUniversal[variable]
        ? minimalUnion(minimalUnion(split.positive, split.negative), split.neither)
        : forest.resolve({ ...split, positive });
    });
  }
  return false;
}
