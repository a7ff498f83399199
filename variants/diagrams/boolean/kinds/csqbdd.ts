/**
 * Quasi-reduced BDDs with both flags. No edge skips a level, and a node serves up to four functions.
 */
import type { Kind } from '../rule.ts';
import { withFlags } from '../rules/flags.ts';

export const csqbdd: Kind = {
  name: 'csqbdd',
  summary: 'quasi-reduced BDD with complement and swap flags',
  ...withFlags('none', { complement: true, swap: true }),
};
