/**
 * Quasi-reduced BDDs with complement flags. No edge skips a level, and a function shares its nodes
 * with its negation, so the two constants are one chain.
 */
import type { Kind } from '../rule.ts';
import { withFlags } from '../rules/flags.ts';

export const cqbdd: Kind = {
  name: 'cqbdd',
  summary: 'quasi-reduced BDD with complement flags',
  ...withFlags('none', { complement: true, swap: false }),
};
