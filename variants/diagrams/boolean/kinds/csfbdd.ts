/**
 * Fully reduced BDDs with both flags. A skipped variable does not matter, and a node serves up to
 * four functions.
 */
import type { Kind } from '../rule.ts';
import { withFlags } from '../rules/flags.ts';

export const csfbdd: Kind = {
  name: 'csfbdd',
  summary: 'fully reduced BDD with complement and swap flags',
  ...withFlags('free', { complement: true, swap: true }),
};
