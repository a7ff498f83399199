/** Exact model counting, in one pass over the nodes that the roots share. */
import type { Edge } from '../../../kernel/edge.ts';
import { addWide, CountTable, type ExactCount, scale, shiftWide } from '../../../kernel/exact-count.ts';
import { ALL_HIGH, ALL_LOW, COMPLEMENT, MIXED } from '../rule.ts';
import type { Context } from './context.ts';

/** Counts the satisfying assignments of each root, over all variables. */
export function countModels(
  { rule, store, floorOf, constant, levels }: Context,
  roots: readonly Edge[],
): bigint[] {
  const { cofactor, cross } = rule;
  const { index } = store;
  const levelOf = rule.levelOf ?? store.label;
  // A complemented edge has its own entry, because subtracting from 2^level would make every small count
  // large.
  const sides = rule.negate === undefined ? 1 : 2;
  const known = new CountTable(store.extent() * sides);

  function count(edge: Edge, level: number): ExactCount {
    if (edge === constant(0, level)) return 0;
    if (edge === constant(1, level)) return shiftWide(1, level);
    if (levelOf(edge) < level) return countParts(edge, level);
    const entry = sides === 1 ? index(edge) : 2 * index(edge) + (edge & COMPLEMENT);
    return known.get(entry) ?? known.set(entry, countParts(edge, level));
  }

  function countParts(edge: Edge, level: number): ExactCount {
    const floor = floorOf(edge, level);
    if (floor === level)
      return addWide(count(cofactor(edge, level, 0), level - 1), count(cofactor(edge, level, 1), level - 1));
    const allLow = cross(edge, level, floor, ALL_LOW);
    const allHigh = cross(edge, level, floor, ALL_HIGH);
    const mixed = level - floor === 1 ? allLow : cross(edge, level, floor, MIXED);
    if (allLow === mixed && mixed === allHigh) return shiftWide(count(mixed, floor), level - floor);
    // A run can end past its node, which is then not in the table. So no edge here may be counted twice.
    const ofLow = count(allLow, floor);
    const ofMixed = mixed === allLow ? ofLow : count(mixed, floor);
    const ofHigh = allHigh === mixed ? ofMixed : count(allHigh, floor);
    return addWide(addWide(ofLow, ofHigh), scale(ofMixed, level - floor, 2));
  }

  return roots.map((root) => BigInt(count(root, levels)));
}
