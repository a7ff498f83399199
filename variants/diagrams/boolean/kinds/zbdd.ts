/**
 * Zero-suppressed BDDs (Minato, "Zero-Suppressed BDDs and Their Applications"). A node whose high
 * child is false is left out, so the function is false wherever a skipped variable is 1. Sparse sets
 * become small; the constant true becomes a chain of nodes.
 */
import { ALL_LOW, type Kind } from '../rule.ts';

const FALSE = 0;

export const zbdd: Kind = {
  name: 'zbdd',
  summary: 'zero-suppressed BDD: a skipped variable must be 0',
  flagBits: 0,
  swapsLevels: true,
  createRule: ({ unique, label, low, high }) => ({
    skipping: 'zero',
    terminals: [FALSE, 1],
    node: (level, low, high) => (high === FALSE ? low : unique(level, low, high)),
    cofactor(edge, level, value) {
      if (label(edge) < level) return value === 0 ? edge : FALSE;
      return value === 0 ? low(edge) : high(edge);
    },
    cross: (edge, _level, _floor, pattern) => (pattern === ALL_LOW ? edge : FALSE),
  }),
};
