import type { Unfolded } from './unfold.ts';

/**
 * Returns the variables that some root depends on, in ascending order. A step is symmetric in the variables
 * that it reads, so it depends on all of them or on none.
 */
export function findSupport({ order, bottomUp, levels, floors, next }: Unfolded): number[] {
  const [allLow, allHigh, mixed] = next;
  /** For each level, the lowest floor of a step that starts there and depends on it. */
  const reaches = new Int32Array(order.length + 1).fill(order.length);
  for (const step of bottomUp) {
    if (allLow[step] !== allHigh[step] || allLow[step] !== mixed[step])
      reaches[levels[step]] = Math.min(reaches[levels[step]], floors[step]);
  }
  const support: number[] = [];
  for (let level = order.length, floor = level; level > 0; level--) {
    floor = Math.min(floor, reaches[level]);
    if (floor < level) support.push(order[order.length - level]);
  }
  return support.sort((a, b) => a - b);
}
