/**
 * A diagram of any kind as plain data, with its flags and rules spelled out.
 *
 * Each step is one function: an edge seen from a level. It reads either the variable of that level, or a run
 * of levels that the edge skips, and goes on to one step for each pattern of those variables. A stored edge
 * gives a bounded number of steps, so a loop over the steps is linear in the diagram, and needs no recursion.
 * The steps stay valid when the store is collected.
 */
import type { Edge } from '../../../kernel/edge.ts';
import { cacheHash } from '../../../kernel/operation-cache.ts';
import type { Context } from '../operations/context.ts';
import { ALL_HIGH, ALL_LOW, MIXED } from '../rule.ts';

/** The steps of the constants. False is the same step at every level, and true is this one at level 0. */
export const FALSE_STEP = 0;
export const TRUE_STEP = 1;

/** The lists have one entry for each step. */
export interface Unfolded {
  /** The variables, from the top. */
  readonly order: readonly number[];
  readonly roots: readonly number[];
  /** The steps other than the two constants, each after those that it leads to. */
  readonly bottomUp: Int32Array;
  readonly edges: readonly Edge[];
  /** A step reads the levels above its floor, up to its level. */
  readonly levels: readonly number[];
  readonly floors: readonly number[];
  /** The next step, by `Pattern`. One level cannot be mixed, so there that step is the all-low one. */
  readonly next: readonly [allLow: readonly number[], allHigh: readonly number[], mixed: readonly number[]];
}

export const variableAt = ({ order }: Unfolded, level: number): number => order[order.length - level];

function sortByLevel(levels: readonly number[], highest: number): Int32Array {
  const starts = new Int32Array(highest + 2);
  for (const level of levels) starts[level + 1]++;
  for (let level = 1; level <= highest; level++) starts[level] += starts[level - 1];
  const sorted = new Int32Array(levels.length);
  for (let step = 0; step < levels.length; step++) sorted[starts[levels[step]]++] = step;
  return sorted.subarray(TRUE_STEP + 1);
}

export function unfold(context: Context, roots: readonly Edge[], order: readonly number[]): Unfolded {
  const { rule, floorOf, constant } = context;
  const edges = [...rule.terminals];
  const levels = [0, 0];
  const floors = [0, 0];
  const [allLow, allHigh, mixed] = [ALL_LOW, ALL_HIGH, MIXED].map(() => [FALSE_STEP, TRUE_STEP]);
  /** A hash table of the steps with linear probing, at most half full. */
  let table = new Int32Array(64);

  function findSlot(edge: Edge, level: number): number {
    const mask = table.length - 1;
    let slot = cacheHash(0, edge, level) & mask;
    while (table[slot] !== 0 && (edges[table[slot]] !== edge || levels[table[slot]] !== level))
      slot = (slot + 1) & mask;
    return slot;
  }

  function findStep(edge: Edge, level: number): number {
    if (edge === constant(0, level)) return FALSE_STEP;
    if (level === 0) return TRUE_STEP;
    if (2 * edges.length > table.length) {
      table = new Int32Array(4 * table.length);
      for (let step = TRUE_STEP + 1; step < edges.length; step++)
        table[findSlot(edges[step], levels[step])] = step;
    }
    const slot = findSlot(edge, level);
    if (table[slot] === 0) {
      table[slot] = edges.length;
      edges.push(edge);
      levels.push(level);
    }
    return table[slot];
  }

  function describeStep(floor: number, onLow: Edge, onHigh: Edge, onMixed = onLow): void {
    const low = findStep(onLow, floor);
    floors.push(floor);
    allLow.push(low);
    allHigh.push(onHigh === onLow ? low : findStep(onHigh, floor));
    mixed.push(onMixed === onLow ? low : findStep(onMixed, floor));
  }

  const rootSteps = roots.map((root) => findStep(root, context.levels));
  for (let step = TRUE_STEP + 1; step < edges.length; step++) {
    const edge = edges[step];
    const level = levels[step];
    const floor = floorOf(edge, level);
    if (edge === constant(1, level)) describeStep(0, constant(1, 0), constant(1, 0));
    else if (floor >= level - 1)
      describeStep(level - 1, rule.cofactor(edge, level, 0), rule.cofactor(edge, level, 1));
    else
      describeStep(
        floor,
        rule.cross(edge, level, floor, ALL_LOW),
        rule.cross(edge, level, floor, ALL_HIGH),
        rule.cross(edge, level, floor, MIXED),
      );
  }
  const bottomUp = sortByLevel(levels, context.levels);
  return { order, roots: rootSteps, bottomUp, edges, levels, floors, next: [allLow, allHigh, mixed] };
}
