/**
 * Davis and Putnam's procedure on a ZBDD of clauses (van Dijk, Ehlers and Biere, "Revisiting Decision
 * Diagrams for SAT", section 5). A variable is eliminated by resolving all its positive clauses with all
 * its negative ones in one operation, until no clause is left, or the empty one appears.
 *
 * The bounded strategies try each variable in turn, and keep an elimination that does not make the set
 * larger. If a whole round keeps none, the first that made it grow least is taken.
 *
 * The paper gives no model. Here the variables are set in reverse order, each true only if one of the
 * positive clauses that it had at its elimination requires that.
 */
import type { ClauseForest } from '../../diagrams/sets/clause-forest.ts';
import { EMPTY_SET, NO_SETS } from '../../diagrams/sets/context.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { ExactCount } from '../../kernel/exact-count.ts';
import type { Cnf } from '../../problems/cnf.ts';
import type { Model } from './model.ts';

/**
 * `original` eliminates the variables in their own order. The others are bounded by the number of nodes or
 * of clauses.
 */
export type Strategy = 'original' | 'node' | 'clause';

interface Step {
  readonly variable: number;
  readonly positive: Edge;
  readonly result: Edge;
  readonly size: ExactCount;
}

export function eliminate(cnf: Cnf, strategy: Strategy, forest: ClauseForest): Model | undefined {
  const sizeOf = { original: () => 0, node: (f: Edge) => forest.size([f]), clause: forest.count }[strategy];
  const remaining = new Set(Int32Array.from(cnf.clauses.flat(), Math.abs).sort());
  const taken: Step[] = [];
  let clauses = forest.minimal(forest.ofClauses(cnf.clauses));
  let size = sizeOf(clauses);
  const isDecided = () => clauses === NO_SETS || clauses === EMPTY_SET;

  function attempt(variable: number, best: Step | undefined): Step {
    if (forest.collectionIsDue()) {
      const spare = best === undefined ? [] : [best.positive, best.result];
      forest.collect([clauses, ...spare, ...taken.map(({ positive }) => positive)]);
    }
    const split = forest.split(clauses, variable);
    const result = forest.resolve(split);
    return { variable, positive: split.positive, result, size: sizeOf(result) };
  }

  function take(step: Step): void {
    taken.push(step);
    remaining.delete(step.variable);
    ({ result: clauses, size } = step);
  }

  while (!isDecided()) {
    const before = remaining.size;
    let best: Step | undefined;
    for (const variable of remaining) {
      const step = attempt(variable, best);
      if (step.size <= size) take(step);
      else if (best === undefined || step.size < best.size) best = step;
      if (isDecided()) break;
    }
    if (best !== undefined && remaining.size === before) take(best);
  }
  return clauses === EMPTY_SET ? undefined : recoverModel(taken, forest);
}

function recoverModel(taken: readonly Step[], forest: ClauseForest): Model {
  const model = new Array<boolean>(forest.variables).fill(false);
  function isFalse(element: number): boolean {
    const literal = forest.literalOf(element);
    return model[Math.abs(literal) - 1] !== literal > 0;
  }
  for (const { variable, positive } of taken.toReversed())
    model[variable - 1] = forest.hasSetWithin(positive, isFalse);
  return model;
}
