/**
 * Nodes that stand for a chain of levels (Bryant, "Chain Reduction for Binary and Zero-Suppressed
 * Decision Diagrams"). The label of a node holds its top level and how many more levels it covers.
 *
 * Both share 31 bits, so with more than 32,767 variables a very long chain is cut into several nodes.
 * The cuts are counted from the bottom, which keeps the form canonical.
 */
import type { Edge } from '../../../kernel/edge.ts';
import type { RuleStore } from '../rule.ts';

export function createChains({ unique, label, low, high }: RuleStore, levels: number) {
  const levelBits = 32 - Math.clz32(levels);
  const levelMask = (1 << levelBits) - 1;
  const longest = 2 ** (31 - levelBits) - 1;
  const top = (edge: Edge): number => label(edge) & levelMask;
  const bottom = (edge: Edge): number => top(edge) - (label(edge) >>> levelBits);
  /** Returns the node of `edge` with its top moved to `level`. */
  const from = (edge: Edge, level: number): Edge =>
    unique(level | ((level - bottom(edge)) << levelBits), low(edge), high(edge));

  return {
    top,
    bottom,
    from,
    /** Tests whether the node of `edge` lies just below `level`, and its chain can grow by that level. */
    reaches: (edge: Edge, level: number): boolean =>
      level > 1 && top(edge) === level - 1 && level - bottom(edge) <= longest,
    /** Grows a chain over the levels above `floor` up to `level`. `step` adds one level to it. */
    grow: (edge: Edge, floor: number, level: number, step: (level: number, edge: Edge) => Edge): Edge => {
      for (let reached = floor; reached < level; reached = top(edge)) {
        const begun = step(reached + 1, edge);
        edge = from(begun, Math.min(level, bottom(begun) + longest));
      }
      return edge;
    },
  };
}
