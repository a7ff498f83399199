/**
 * Tagged BDDs in which an edge skips zeros down to its tag, and free variables from there.
 */
import type { Kind } from '../rule.ts';
import { withTags } from '../rules/tags.ts';

export const taggedZf: Kind = {
  name: 'tagged-zf',
  summary: 'tagged BDD: an edge skips zeros, then free variables',
  ...withTags('zero'),
};
