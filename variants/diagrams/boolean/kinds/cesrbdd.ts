/**
 * ESRBDDs with complement flags, and the rules EL1 and EH1 that negation then needs (Babar, Ciardo
 * and Miner, "CESRBDDs: Binary Decision Diagrams with Complemented Edges and Edge-Specified Reductions").
 *
 * An edge to the terminal never has an EL rule, so the AND of the two lowest variables takes a node.
 * The RexBDD paper does not say so, but its Fig. 11 has that node, and its Fig. 12 tells EL from EH.
 */
import type { Kind } from '../rule.ts';
import { withEdgeRules } from '../rules/edge-rules.ts';

export const cesrbdd: Kind = {
  name: 'cesrbdd',
  summary: 'edge-specified reductions with complement flags: five rules',
  ...withEdgeRules({ complement: true, rex: false }),
};
