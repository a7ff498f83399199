/**
 * Quasi-reduced BDDs (Kimura and Clarke, "A Parallel Algorithm for Constructing Binary Decision
 * Diagrams"). Equal nodes are merged and nothing else is: every path tests every variable, and even
 * a constant is a chain of nodes.
 */
import { crossFreely, type Kind } from '../rule.ts';

export const qbdd: Kind = {
  name: 'qbdd',
  summary: 'quasi-reduced BDD: no edge skips a level',
  flagBits: 0,
  swapsLevels: true,
  createRule: ({ unique, low, high }) => ({
    skipping: 'none',
    terminals: [0, 1],
    node: unique,
    cofactor: (edge, _level, value) => (value === 0 ? low(edge) : high(edge)),
    cross: crossFreely,
  }),
};
