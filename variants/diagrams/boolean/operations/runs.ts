/**
 * Crossing a run of levels that all operands skip (Ciardo, Miner, Deng and Babar, "RexBDDs:
 * Reduction-on-Edge Complement-and-Swap Binary Decision Diagrams", section 3.5).
 *
 * Over such a run each operand takes one of three values: for all variables low, for all high, and
 * for any mix. So the result takes three recursive calls at most. If the mixed value equals the
 * all-low one, the result is the paper's Low pattern; if the all-high one, its High pattern; if
 * neither, its umbrella.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { ALL_HIGH, ALL_LOW, MIXED, type Pattern } from '../rule.ts';
import type { Context } from './context.ts';

/**
 * A recursive operation on up to three edges seen from `level`. `parameter` is passed through to it
 * unchanged.
 */
export type Step = (parameter: number, level: number, f: Edge, g: Edge, h: Edge) => Edge;

export interface Runs {
  /**
   * Builds the edge, seen from `level`, that takes these values, seen from `floor`, on the run of levels
   * in between.
   */
  readonly span: (level: number, floor: number, allLow: Edge, mixed: Edge, allHigh: Edge) => Edge;
  /** Applies `step` to operands that all skip the levels above `floor`. Absent operands are NO_EDGE. */
  readonly across: (
    step: Step,
    parameter: number,
    level: number,
    floor: number,
    f: Edge,
    g: Edge,
    h: Edge,
  ) => Edge;
}

export function createRuns({ rule }: Context): Runs {
  const { node, cross } = rule;

  function span(level: number, floor: number, allLow: Edge, mixed: Edge, allHigh: Edge): Edge {
    const atOnce = rule.span === undefined ? NO_EDGE : rule.span(level, floor, allLow, mixed, allHigh);
    if (atOnce !== NO_EDGE) return atOnce;
    for (let below = floor + 1; below < level; below++) {
      const nextLow = node(below, allLow, mixed);
      const nextHigh = allLow === mixed && mixed === allHigh ? nextLow : node(below, mixed, allHigh);
      let nextMixed = mixed;
      if (mixed === allLow) nextMixed = nextLow;
      else if (mixed === allHigh) nextMixed = nextHigh;
      else if (below + 1 < level) nextMixed = node(below, mixed, mixed);
      // Edges that absorbed this level unchanged absorb the rest of the run too.
      if (nextLow === allLow && nextHigh === allHigh && nextMixed === mixed) break;
      allLow = nextLow;
      mixed = nextMixed;
      allHigh = nextHigh;
    }
    return node(level, allLow, allHigh);
  }

  function crossIfPresent(edge: Edge, level: number, floor: number, pattern: Pattern): Edge {
    return edge === NO_EDGE ? NO_EDGE : cross(edge, level, floor, pattern);
  }

  const across: Runs['across'] = (step, parameter, level, floor, f, g, h) => {
    const fLow = cross(f, level, floor, ALL_LOW);
    const gLow = crossIfPresent(g, level, floor, ALL_LOW);
    const hLow = crossIfPresent(h, level, floor, ALL_LOW);
    const allLow = step(parameter, floor, fLow, gLow, hLow);

    const fHigh = cross(f, level, floor, ALL_HIGH);
    const gHigh = crossIfPresent(g, level, floor, ALL_HIGH);
    const hHigh = crossIfPresent(h, level, floor, ALL_HIGH);
    const same = fHigh === fLow && gHigh === gLow && hHigh === hLow;
    const allHigh = same ? allLow : step(parameter, floor, fHigh, gHigh, hHigh);
    if (level - floor === 1) return node(level, allLow, allHigh);

    const fMixed = cross(f, level, floor, MIXED);
    const gMixed = crossIfPresent(g, level, floor, MIXED);
    const hMixed = crossIfPresent(h, level, floor, MIXED);
    let mixed: Edge;
    if (fMixed === fLow && gMixed === gLow && hMixed === hLow) mixed = allLow;
    else if (fMixed === fHigh && gMixed === gHigh && hMixed === hHigh) mixed = allHigh;
    else mixed = step(parameter, floor, fMixed, gMixed, hMixed);
    return span(level, floor, allLow, mixed, allHigh);
  };

  return { span, across };
}
