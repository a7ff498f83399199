/**
 * Tagged BDDs in which an edge skips free variables down to its tag, and zeros from there.
 */
import type { Kind } from '../rule.ts';
import { withTags } from '../rules/tags.ts';

export const taggedFz: Kind = {
  name: 'tagged-fz',
  summary: 'tagged BDD: an edge skips free variables, then zeros',
  ...withTags('free'),
};
