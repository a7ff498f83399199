/**
 * Builds diagrams from the bottom up, with each variable put at any level or replaced by any function. This is
 * simultaneous substitution, and also how a diagram moves to another kind or order.
 *
 * A partial result is an edge together with the level from which it is seen, and the variables above that
 * level are free. So where a variable still lies above both of its cofactors, one node joins them on every
 * kind. Only elsewhere does it take an if-then-else.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { findTop } from '../operations/assignments.ts';
import { type Context, RAISE, tagAt } from '../operations/context.ts';
import type { Ite } from '../operations/ite.ts';
import type { Runs } from '../operations/runs.ts';
import { FALSE_STEP, TRUE_STEP, type Unfolded, variableAt } from './unfold.ts';

/** A BDD without flags. Nodes 0 and 1 are false and true, and every other node comes after its children. */
export interface NodeList {
  readonly variables: readonly number[];
  readonly lows: readonly number[];
  readonly highs: readonly number[];
  readonly roots: readonly number[];
}

export interface Rebuild {
  /** A variable of `diagram` is replaced by its entry in `functions`, or else goes to the level `place` gives. */
  readonly fromSteps: (
    diagram: Unfolded,
    place: (variable: number) => number,
    functions?: ReadonlyMap<number, Edge>,
  ) => Edge[];
  readonly fromNodes: (nodes: NodeList, place: (variable: number) => number) => Edge[];
}

/** A partial result. A double holds the 21 bits of the level above the 32 of the edge. */
type Part = number;
const EDGES = 2 ** 32;
const toPart = (edge: Edge, level: number): Part => level * EDGES + (edge >>> 0);
const edgeOf = (part: Part): Edge => part | 0;
const levelOf = (part: Part): number => Math.floor(part / EDGES);

/** The level of a variable that is replaced by a function. */
const REPLACED = -1;

export function createRebuild(context: Context, { span }: Runs, ite: Ite): Rebuild {
  const { rule, cache, constant, floorOf, levels } = context;
  const skipsFreely = rule.skipping === 'free';

  /** Returns the edge of `part` as seen from a level that is not below its own. */
  function raise(part: Part, level: number): Edge {
    const edge = edgeOf(part);
    const floor = levelOf(part);
    if (skipsFreely || floor === level) return edge;
    if (floor === 0) return constant(edge === constant(0, 0) ? 0 : 1, level);
    if (floor === level - 1) return rule.node(level, edge, edge);
    const known = cache.find(tagAt(RAISE, level), edge, floor);
    if (known !== NO_EDGE) return known;
    return cache.put(tagAt(RAISE, level), edge, floor, span(level, floor, edge, edge, edge));
  }

  function choose(condition: Part, low: Part, high: Part): Part {
    if (low === high) return low;
    const top = levelOf(Math.max(condition, low, high));
    const edge = ite(top, raise(condition, top), raise(high, top), raise(low, top));
    return toPart(edge, skipsFreely ? floorOf(edge, top) : top);
  }

  function branch(level: number, low: Part, high: Part): Part {
    if (low === high) return low;
    if (levelOf(Math.max(low, high)) < level)
      return toPart(rule.node(level, raise(low, level - 1), raise(high, level - 1)), level);
    return choose(toPart(rule.node(level, constant(0, level - 1), constant(1, level - 1)), level), low, high);
  }

  function createParts(count: number): Float64Array {
    const parts = new Float64Array(count);
    parts[FALSE_STEP] = toPart(constant(0, 0), 0);
    parts[TRUE_STEP] = toPart(constant(1, 0), 0);
    return parts;
  }

  const fromSteps: Rebuild['fromSteps'] = (diagram, place, functions) => {
    // These three tables go by the levels of `diagram`.
    const targets = new Int32Array(diagram.order.length + 1);
    const conditions = new Float64Array(targets.length);
    /** The number of levels, from this one down, that stay next to each other. */
    const adjacent = new Int32Array(targets.length);
    for (let level = 1; level < targets.length; level++) {
      const variable = variableAt(diagram, level);
      const replacement = functions?.get(variable);
      if (replacement === undefined) {
        targets[level] = place(variable);
        adjacent[level] = targets[level] === targets[level - 1] + 1 ? adjacent[level - 1] + 1 : 1;
      } else {
        const top = findTop(context, replacement);
        targets[level] = REPLACED;
        conditions[level] = toPart(top.edge, top.level);
      }
    }

    const join = (level: number, low: Part, high: Part): Part =>
      targets[level] === REPLACED ? choose(conditions[level], low, high) : branch(targets[level], low, high);

    function joinRun(level: number, floor: number, allLow: Part, mixed: Part, allHigh: Part): Part {
      if (allLow === mixed && mixed === allHigh) return mixed;
      if (level - floor === 1) return join(level, allLow, allHigh);
      const top = targets[level];
      const bottom = top - (level - floor);
      if (adjacent[level] >= level - floor && levelOf(Math.max(allLow, mixed, allHigh)) <= bottom)
        return toPart(
          span(top, bottom, raise(allLow, bottom), raise(mixed, bottom), raise(allHigh, bottom)),
          top,
        );
      for (let below = floor + 1; below < level; below++) {
        allLow = join(below, allLow, mixed);
        allHigh = join(below, mixed, allHigh);
      }
      return join(level, allLow, allHigh);
    }

    const [allLow, allHigh, mixed] = diagram.next;
    const parts = createParts(diagram.levels.length);
    for (const step of diagram.bottomUp) {
      parts[step] = joinRun(
        diagram.levels[step],
        diagram.floors[step],
        parts[allLow[step]],
        parts[mixed[step]],
        parts[allHigh[step]],
      );
    }
    return diagram.roots.map((root) => raise(parts[root], levels));
  };

  const fromNodes: Rebuild['fromNodes'] = ({ variables, lows, highs, roots }, place) => {
    const parts = createParts(variables.length);
    for (let node = TRUE_STEP + 1; node < parts.length; node++)
      parts[node] = branch(place(variables[node]), parts[lows[node]], parts[highs[node]]);
    return roots.map((root) => raise(parts[root], levels));
  };

  return { fromSteps, fromNodes };
}
