/**
 * A forest of BDDs (Ciardo and Miner, "Research Directions in Decision Diagram Technology", section IV):
 * for each value that a function takes, the BDD of the assignments on which it takes that value. The BDDs
 * share their nodes. An operator intersects each set of one operand with each set of the other.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { Program } from '../../problems/program/program.ts';
import { createForest } from '../boolean/forest.ts';
import { fbdd } from '../boolean/kinds/fbdd.ts';
import { execute } from '../execute.ts';
import type { Encoding } from './algebra.ts';
import type { Shape } from './graph.ts';
import { createValues, type Value } from './values.ts';

/** The sets are disjoint, cover all assignments, and none is empty. */
export type Partition = ReadonlyMap<Value, Edge>;

export interface BddForest extends Encoding<Partition> {
  /** Builds the outputs of a circuit. It collects garbage, so no earlier function is valid afterwards. */
  readonly buildOutputs: (program: Program) => Partition[];
}

export function createBddForest({ variables, maxNodes }: Shape): BddForest {
  const bdds = createForest(fbdd, variables, { maxNodes });
  const values = createValues();
  const [empty, all] = [bdds.constant(false), bdds.constant(true)];
  const setsOf = (functions: readonly Partition[]) => functions.flatMap((f) => [...f.values()]);
  const inOrder = (f: Partition) => [...f].sort(([a], [b]) => (values.isLess(a, b) ? -1 : 1));

  /** Makes `result` take `value` on the intersection of the two sets. */
  function include(result: Map<Value, Edge>, value: () => Value, left: Edge, right: Edge): void {
    const both = bdds.and(left, right);
    if (both === empty) return;
    const key = value();
    result.set(key, bdds.or(result.get(key) ?? empty, both));
  }

  const indicator = (set: Edge): Partition =>
    new Map(
      [bdds.not(set), set]
        .map((where, value) => [value, where] as const)
        .filter(([, where]) => where !== empty),
    );

  return {
    constant: (value) => new Map([[values.encode(value), all]]),
    variable: (variable) => indicator(bdds.cube([variable])),
    buildOutputs: (program) => execute(program, bdds).map(indicator),
    apply(operator, f, g) {
      const result = new Map<Value, Edge>();
      for (const [left, leftSet] of f) {
        for (const [right, rightSet] of g)
          include(result, () => values.operate(operator, left, right), leftSet, rightSet);
      }
      return result;
    },
    ite(condition, then, otherwise) {
      const result = new Map<Value, Edge>();
      for (const [holds, where] of condition) {
        for (const [value, set] of holds === 0 ? otherwise : then) include(result, () => value, where, set);
      }
      return result;
    },
    constantOf: (f) => (f.size === 1 ? values.exact([...f.keys()][0]) : undefined),
    collectGarbage(live) {
      if (bdds.collectionIsDue()) bdds.collect(setsOf(live()));
    },
    summary(f) {
      const taken = [...f.keys()].map(values.exact);
      return {
        min: taken.reduce((a, b) => (a < b ? a : b)),
        max: taken.reduce((a, b) => (a < b ? b : a)),
        sum: bdds.count(setsOf([f])).reduce((sum, count, at) => sum + count * taken[at], 0n),
      };
    },
    size: (functions) => bdds.size(setsOf(functions)),
    picture: (f, inputs) =>
      bdds.picture(
        new Map(inOrder(f).map(([value, set]) => [`f = ${values.exact(value)}`, set])),
        (variable) => inputs[variable - 1],
      ),
    counters: bdds.counters,
    clear() {
      bdds.clear();
      values.clear();
    },
  };
}
