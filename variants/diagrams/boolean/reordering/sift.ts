/**
 * Symmetric sifting (Rudell, "Dynamic Variable Ordering for Ordered Binary Decision Diagrams"; Panda,
 * Somenzi and Plessier, "Symmetry Detection and Dynamic Variable Ordering of Decision Diagrams").
 *
 * Each variable, those with the most nodes first, is moved through the order and left where the diagram
 * was smallest. When it comes next to a variable that is symmetric to it, the two are locked together
 * and move on as one block, since symmetric variables are nearly always best kept side by side.
 */
import type { LevelTable } from './level-table.ts';

/** A block turns back once the diagram is this many times larger than the best size so far. */
const MAX_GROWTH = 1.2;
/** These limits make a pass end in reasonable time on any number of variables. */
const MAX_BLOCKS = 1000;
const MAX_SWAPS = 2_000_000;

type Direction = 1 | -1;

/** Sifting never leaves the diagram larger than it was. */
export function sift(table: LevelTable): void {
  const { levels } = table;
  /** For each variable, the variables of its block from the top down. They lie on consecutive levels. */
  const blocks = Array.from({ length: levels + 1 }, (_, variable) => [variable]);
  const topOf = (block: readonly number[]) => table.levelOf(block[0]);
  let swaps = 0;

  function neighbour(block: readonly number[], direction: Direction): number[] | undefined {
    const level = direction === 1 ? topOf(block) + 1 : topOf(block) - block.length;
    return level < 1 || level > levels ? undefined : blocks[table.variableAt(level)];
  }

  function exchange(upper: readonly number[], lower: readonly number[]): void {
    for (const variable of lower) {
      for (let step = 0; step < upper.length; step++) table.swap(table.levelOf(variable) + 1);
    }
    swaps += upper.length * lower.length;
  }

  function siftBlock(variable: number): void {
    /** The exchanges since the best position. Undoing them returns to it. */
    let trail: [upper: number[], lower: number[]][] = [];
    let best = table.size();
    const nearerEnd: Direction = 2 * table.levelOf(variable) > levels ? 1 : -1;
    for (const direction of [nearerEnd, -nearerEnd as Direction]) {
      for (
        let next = neighbour(blocks[variable], direction);
        next !== undefined;
        next = neighbour(blocks[variable], direction)
      ) {
        const [upper, lower] = direction === 1 ? [next, blocks[variable]] : [blocks[variable], next];
        // Blocks are joined only at the best size, since joining discards the way back to the best position.
        if (table.size() === best && table.areSymmetric(topOf(lower) + 1)) {
          const joined = [...upper, ...lower];
          for (const member of joined) blocks[member] = joined;
          trail = [];
          continue;
        }
        exchange(upper, lower);
        trail.push([lower, upper]);
        if (table.size() < best) [best, trail] = [table.size(), []];
        else if (table.size() > MAX_GROWTH * best) break;
      }
      for (const [upper, lower] of trail.splice(0).reverse()) exchange(upper, lower);
    }
  }

  const used = blocks
    .map(([variable]) => variable)
    .filter((variable) => variable > 0 && table.sizeOf(variable) > 0);
  const done = new Set<number[]>();
  for (const variable of used.sort((a, b) => table.sizeOf(b) - table.sizeOf(a))) {
    if (done.size >= MAX_BLOCKS || swaps >= MAX_SWAPS) return;
    if (done.has(blocks[variable])) continue;
    siftBlock(variable);
    done.add(blocks[variable]);
  }
}
