/** A formula as a BDD of its models, as in DPSynth. An output is true wherever that satisfies the formula. */
import { createForest } from '../../diagrams/boolean/forest.ts';
import { fbdd } from '../../diagrams/boolean/kinds/fbdd.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { KernelOptions } from '../../kernel/kernel.ts';
import { FALSE, TRUE } from '../../problems/circuit.ts';
import { memoize, type Representation } from './representation.ts';

export function modelSets(variables: number, options?: KernelOptions): Representation {
  const forest = createForest(fbdd, variables, options);

  /** Folds a diagram from the bottom up. */
  const fold = <Value>(
    leaf: (f: Edge) => Value,
    branch: (variable: number, high: Value, low: Value) => Value,
  ) =>
    memoize<Value>((f, folded) => {
      const level = forest.floor(f, variables);
      if (level === 0) return leaf(f);
      const [low, high] = [forest.cofactor(f, level, 0), forest.cofactor(f, level, 1)];
      return branch(variables + 1 - level, folded(high), folded(low));
    });

  return {
    ...forest,
    ofClauses: (clauses) =>
      clauses.reduce((f: Edge, clause) => forest.and(f, forest.clause(clause)), forest.constant(true)),
    conjoin: forest.and,
    project: (f, variable) => ({
      rest: forest.exists(f, [variable]),
      witness: forest.restrict(f, variable, true),
    }),
    substitute: (root, functions) =>
      fold<Edge>(
        (f) => f,
        (variable, high, low) => forest.ite(functions.get(variable) ?? forest.cube([variable]), high, low),
      )(root),
    countModels: (f) => forest.count([f])[0],
    gatesIn: (graph, signalOf) =>
      fold(
        (f) => (f === forest.constant(true) ? TRUE : FALSE),
        (variable, high, low) => graph.ite(signalOf(variable), high, low),
      ),
  };
}
