/**
 * RexBDDs (Ciardo, Miner, Deng and Babar, "RexBDDs: Reduction-on-Edge Complement-and-Swap Binary
 * Decision Diagrams"): all nine rules on edges, and both flags.
 */
import type { Kind } from '../rule.ts';
import { withEdgeRules } from '../rules/edge-rules.ts';

export const rexbdd: Kind = {
  name: 'rexbdd',
  summary: 'nine rules on edges, with complement and swap flags',
  ...withEdgeRules({ complement: true, rex: true }),
};
