/**
 * Quasi-reduced BDDs with swap flags. No edge skips a level, and two functions that differ by
 * negating their top variable share a node.
 */
import type { Kind } from '../rule.ts';
import { withFlags } from '../rules/flags.ts';

export const sqbdd: Kind = {
  name: 'sqbdd',
  summary: 'quasi-reduced BDD with swap flags',
  ...withFlags('none', { complement: false, swap: true }),
};
