/**
 * Evaluates and enumerates assignments, by walking from a root to a terminal. `values[level]` is the value
 * of the variable at that level.
 */
import type { Edge } from '../../../kernel/edge.ts';
import type { Bit } from '../../../problems/program/operator.ts';
import { ALL_LOW } from '../rule.ts';
import type { Context } from './context.ts';

export function evaluate(
  { rule, constant, levels }: Context,
  f: Edge,
  valueAt: (level: number) => boolean,
): boolean {
  let edge = f;
  for (let level = levels; level > 0; level--) edge = rule.cofactor(edge, level, valueAt(level) ? 1 : 0);
  return edge === constant(1, 0);
}

/**
 * Yields every satisfying assignment, in lexicographic order from the top. Each is walked from the root,
 * since the cofactors of an earlier walk may have been collected in the meantime.
 */
export function* assignments({ rule, constant, levels }: Context, f: Edge): Generator<Uint8Array, void> {
  if (f === constant(0, levels)) return;
  const values = new Uint8Array(levels + 1);
  // The levels from `turn` up keep their values. Below it, a walk goes low wherever it can.
  for (let turn = levels + 1; turn > 0; values[turn] = 1) {
    let lowestFork = 0;
    for (let level = levels, edge = f; level > 0; level--) {
      const leadsOn = (value: Bit) => rule.cofactor(edge, level, value) !== constant(0, level - 1);
      if (level < turn) values[level] = leadsOn(0) ? 0 : 1;
      if (values[level] === 0 && leadsOn(1)) lowestFork = level;
      edge = rule.cofactor(edge, level, values[level] as Bit);
    }
    yield values;
    turn = lowestFork;
  }
}

/** Returns the highest level that `f` depends on, which is 0 for a constant, and `f` as seen from there. */
export function findTop({ rule, floorOf, levels }: Context, f: Edge): { level: number; edge: Edge } {
  let [level, edge] = [levels, f];
  while (level > 0 && rule.cofactor(edge, level, 0) === rule.cofactor(edge, level, 1)) {
    const floor = Math.min(floorOf(edge, level), level - 1);
    const low = floor === level - 1 ? rule.cofactor(edge, level, 0) : rule.cross(edge, level, floor, ALL_LOW);
    // A run is symmetric in its variables. The first of them does not matter, so none does.
    [level, edge] = [floor, low];
  }
  return { level, edge };
}
