/**
 * Fully reduced BDDs (Bryant, "Graph-Based Algorithms for Boolean Function Manipulation"). A node
 * whose children are equal is left out, so a skipped variable does not matter.
 */
import { crossFreely, type Kind } from '../rule.ts';

export const fbdd: Kind = {
  name: 'fbdd',
  summary: 'fully reduced BDD: a skipped variable does not matter',
  flagBits: 0,
  swapsLevels: true,
  createRule: ({ unique, label, low, high }) => ({
    skipping: 'free',
    terminals: [0, 1],
    node: (level, low, high) => (low === high ? low : unique(level, low, high)),
    cofactor(edge, level, value) {
      if (label(edge) < level) return edge;
      return value === 0 ? low(edge) : high(edge);
    },
    cross: crossFreely,
  }),
};
