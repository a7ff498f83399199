/**
 * If-then-else (Brace, Rudell and Bryant, "Efficient Implementation of a BDD Package"). A call in
 * which an operand is constant or repeated is a binary operator, and shares that operator's cache.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { AND, negateLeft, OR } from '../../../problems/program/operator.ts';
import type { Apply } from './apply.ts';
import { type Context, ITE, tagAt } from './context.ts';
import type { Runs, Step } from './runs.ts';

export type Ite = (level: number, f: Edge, g: Edge, h: Edge) => Edge;

export function createIte(
  { rule, floorOf, cache, constant }: Context,
  { across }: Runs,
  { apply }: Apply,
): Ite {
  const { node, cofactor } = rule;
  // If-then-else maps (0, 0, 0) to 0, so it may ignore zero-suppressed runs too.
  const ignoresRuns = rule.skipping !== 'varies';
  const step: Step = (_parameter, level, f, g, h) => ite(level, f, g, h);

  function ite(level: number, f: Edge, g: Edge, h: Edge): Edge {
    const no = constant(0, level);
    const yes = constant(1, level);
    if (f === yes || g === h) return g;
    if (f === no) return h;
    if (h === no || h === f) return apply(AND, level, f, g);
    if (g === yes || g === f) return apply(OR, level, f, h);
    if (g === no) return apply(negateLeft(AND), level, f, h);
    if (h === yes) return apply(negateLeft(OR), level, f, g);

    const tag = ignoresRuns ? ITE : tagAt(ITE, level);
    const known = cache.findWide(tag, f, g, h);
    if (known !== NO_EDGE) return known;

    const top = Math.max(floorOf(f, level), floorOf(g, level), floorOf(h, level));
    if (!ignoresRuns && top < level) return cache.putWide(tag, f, g, h, across(step, 0, level, top, f, g, h));
    const low = ite(top - 1, cofactor(f, top, 0), cofactor(g, top, 0), cofactor(h, top, 0));
    const high = ite(top - 1, cofactor(f, top, 1), cofactor(g, top, 1), cofactor(h, top, 1));
    return cache.putWide(tag, f, g, h, node(top, low, high));
  }

  return ite;
}
