import { add, CountTable, type ExactCount, scale } from '../../kernel/exact-count.ts';
import type { Summary } from './algebra.ts';
import type { Node } from './arithmetic-store.ts';
import type { Bounds } from './bounds.ts';
import type { Diagram, Graph } from './graph.ts';

/**
 * Computes the least and greatest value of a function, and the sum of its values, in time linear in its
 * nodes.
 */
export function summarize(
  graph: Graph,
  { least, greatest }: Bounds,
  { constant, node: root }: Diagram,
): Summary {
  const { store, values, variables, bitsUpTo } = graph;
  const known = new CountTable(store.extent());

  /** Sums the excess of a node's values over its least value, across the lowest `bits` variables. */
  function excess(node: Node, bits: number): ExactCount {
    const level = store.level(node);
    if (level === 0) return 0;
    return scale(known.get(node) ?? known.set(node, excessOfBranches(node, level)), bits - bitsUpTo(level));
  }

  function excessOfBranches(node: Node, level: number): ExactCount {
    const bits = bitsUpTo(level - 1);
    let total: ExactCount = 0;
    for (let branch = 0; branch < graph.branches(level); branch++) {
      const child = graph.child(node, level, branch);
      const lead = values.minus(values.plus(graph.weight(node, level, branch), least(child)), least(node));
      total = add(total, add(scale(values.toCount(lead), bits), excess(child, bits)));
    }
    return total;
  }

  const [min, max] = [least(root), greatest(root)].map(
    (bound) => values.exact(constant) + values.exact(bound),
  );
  return { min, max, sum: (min << BigInt(variables)) + BigInt(excess(root, variables)) };
}
