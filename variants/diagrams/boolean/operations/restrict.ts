/**
 * Replaces a variable by a constant. The result is still a function of all variables, so on kinds whose
 * skipped variables are not free it has a node for the variable with two equal children.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import type { Bit } from '../../../problems/program/operator.ts';
import { type Context, RESTRICT, tagAt } from './context.ts';
import type { Runs } from './runs.ts';

export type Restrict = (f: Edge, target: number, value: Bit) => Edge;

export function createRestrict({ rule, floorOf, cache, levels }: Context, { across }: Runs): Restrict {
  const { node, cofactor } = rule;
  const ignoresRuns = rule.skipping !== 'varies';

  /** `setting` is twice the level of the variable, plus its value. */
  function restrict(setting: number, seenFrom: number, f: Edge): Edge {
    const target = setting >> 1;
    const top = Math.max(floorOf(f, seenFrom), target);
    const level = ignoresRuns ? top : seenFrom;
    if (level === target) {
      const chosen = cofactor(f, level, (setting & 1) as Bit);
      return node(level, chosen, chosen);
    }

    const tag = tagAt(RESTRICT, level);
    const known = cache.find(tag, f, setting);
    if (known !== NO_EDGE) return known;
    if (top < level)
      return cache.put(tag, f, setting, across(restrict, setting, level, top, f, NO_EDGE, NO_EDGE));
    const low = restrict(setting, level - 1, cofactor(f, level, 0));
    const high = restrict(setting, level - 1, cofactor(f, level, 1));
    return cache.put(tag, f, setting, node(level, low, high));
  }

  return (f, target, value) => restrict(2 * target + value, levels, f);
}
