/**
 * BDDs with edge-specified reductions (Babar, Jiang, Ciardo and Miner, "Binary Decision Diagrams with
 * Edge-Specified Reductions"). Each long edge skips free variables, zeros or ones, so a user need
 * not choose between FBDDs and ZBDDs.
 */
import type { Kind } from '../rule.ts';
import { withEdgeRules } from '../rules/edge-rules.ts';

export const esrbdd: Kind = {
  name: 'esrbdd',
  summary: 'edge-specified reductions: X, EL0 or EH0 on each edge',
  ...withEdgeRules({ complement: false, rex: false }),
};
