/**
 * Fully reduced BDDs with swap flags. A skipped variable does not matter, and two functions that
 * differ by negating their top variable share a node.
 */
import type { Kind } from '../rule.ts';
import { withFlags } from '../rules/flags.ts';

export const sfbdd: Kind = {
  name: 'sfbdd',
  summary: 'fully reduced BDD with swap flags',
  ...withFlags('free', { complement: false, swap: true }),
};
