/**
 * One pass of symmetric sifting (Panda, Somenzi and Plessier, "Symmetry Detection and Dynamic Variable Ordering
 * of Decision Diagrams").
 *
 * Each block of variables, those with the most nodes first, is moved through the order and left where the
 * diagram was smallest. When it comes next to a variable that is symmetric to it, the two are locked together
 * and move on as one block, since symmetric variables are nearly always best kept side by side.
 */
import type { LevelTable } from './level-table.ts';

/** A block turns back once the diagram is this many times larger than the best size so far. */
const MAX_GROWTH = 1.2;
/** A run of variables takes long steps, so it may pass larger sizes, but not this even within a step. */
const MAX_RUN_GROWTH = 2;
const MAX_PASSING_GROWTH = 3;
/** These limits make a pass end in reasonable time on any number of variables. */
const MAX_BLOCKS = 1000;
const MAX_SWAPS = 2_000_000;
/** Copying this many nodes takes as long as a swap takes to visit one. */
const COPIES_PER_VISIT = 6;

type Direction = 1 | -1;
type Block = readonly number[];

/** Each of the `runs` lists neighbouring variables from the top. Any other variable is a block by itself. */
export function siftBlocks(table: LevelTable, runs: readonly Block[]): void {
  new Pass(table, runs).run();
}

class Pass {
  readonly #table: LevelTable;
  /** For each variable, the variables of its block from the top down. They lie on consecutive levels. */
  readonly #blocks: Block[];
  readonly #maxGrowth: number;
  #swaps = 0;
  /** Whether the table's checkpoint has the present order. */
  #isSaved = false;

  constructor(table: LevelTable, runs: readonly Block[]) {
    this.#table = table;
    this.#blocks = Array.from({ length: table.levels + 1 }, (_, variable) => [variable]);
    for (const run of runs) for (const variable of run) this.#blocks[variable] = run;
    this.#maxGrowth = runs.some(({ length }) => length > 3) ? MAX_RUN_GROWTH : MAX_GROWTH;
  }

  run(): void {
    const table = this.#table;
    const used = [...this.#blocks.keys()].filter((variable) => table.countOf(variable) > 0);
    const done = new Set<Block>();
    for (const variable of used.sort((a, b) => table.countOf(b) - table.countOf(a))) {
      if (done.size >= MAX_BLOCKS || this.#swaps >= MAX_SWAPS) return;
      if (done.has(this.#blocks[variable])) continue;
      const nearerEnd: Direction = 2 * table.levelOf(variable) > table.levels ? 1 : -1;
      for (const direction of [nearerEnd, -nearerEnd as Direction]) {
        let hasJoined = true;
        while (hasJoined) hasJoined = this.#explore(this.#blocks[variable], direction);
      }
      done.add(this.#blocks[variable]);
    }
  }

  #nextLevel(block: Block, direction: Direction): number {
    return this.#table.levelOf(block[0]) + (direction === 1 ? 1 : -block.length);
  }

  #neighbour(block: Block, direction: Direction): Block | undefined {
    const level = this.#nextLevel(block, direction);
    return level < 1 || level > this.#table.levels ? undefined : this.#blocks[this.#table.variableAt(level)];
  }

  /** Moves the block past its neighbour. Returns false if it gave up halfway, at more than `maxSize` nodes. */
  #step(block: Block, direction: Direction, maxSize = Infinity): boolean {
    const table = this.#table;
    const next = this.#neighbour(block, direction) ?? [];
    const upper = direction === 1 ? next : block;
    for (const variable of direction === 1 ? block : next) {
      if (table.size > maxSize) return false;
      for (let left = upper.length; left > 0; left--) table.swap(table.levelOf(variable) + 1);
      this.#swaps += upper.length;
    }
    return true;
  }

  #move(block: Block, direction: Direction, steps: number): void {
    for (let step = 0; step < steps; step++) this.#step(block, direction);
  }

  /** Returns how many nodes of `variable` could vanish as the block passes it. */
  #countAtStake(block: Block, variable: number): number {
    return block.length > 1 || this.#table.interact(block[0], variable) ? this.#table.countOf(variable) : 0;
  }

  #countAhead(block: Block, direction: Direction): number {
    const table = this.#table;
    let nodes = 0;
    for (
      let level = this.#nextLevel(block, direction);
      level >= 1 && level <= table.levels;
      level += direction
    )
      nodes += this.#countAtStake(block, table.variableAt(level));
    return nodes;
  }

  /**
   * Moves the block in one direction, and leaves it at the best position on the way. Returns true if it stopped
   * because it joined another block there.
   */
  #explore(block: Block, direction: Direction): boolean {
    const table = this.#table;
    if (!this.#isSaved) table.checkpoint();
    const workBefore = table.work;
    let best = { size: table.size, steps: 0, work: workBefore };
    let steps = 0;
    let isBetweenBlocks = true;
    let ahead = this.#countAhead(block, direction);
    for (let next; (next = this.#neighbour(block, direction)) !== undefined;) {
      const upper = direction === 1 ? next : block;
      const lower = direction === 1 ? block : next;
      // Blocks are joined only at the best size, since joining discards the way back to the best position.
      if (table.size === best.size && table.areSymmetric(table.levelOf(lower[0]) + 1)) {
        const joined = [...upper, ...lower];
        for (const member of joined) this.#blocks[member] = joined;
        this.#isSaved = steps === 0;
        return true;
      }
      // The levels that the block has passed keep their nodes, which bounds what is left to gain (Drechsler,
      // Günther and Somenzi, "Using Lower Bounds During Dynamic BDD Minimization").
      let fewest = table.size - ahead;
      for (const variable of block) fewest -= table.countOf(variable);
      if (ahead === 0 || fewest >= best.size) break;
      for (const variable of next) ahead -= this.#countAtStake(block, variable);
      isBetweenBlocks = this.#step(block, direction, MAX_PASSING_GROWTH * best.size);
      steps++;
      if (!isBetweenBlocks || table.size > this.#maxGrowth * best.size) break;
      if (table.size < best.size) best = { size: table.size, steps, work: table.work };
    }

    const [wayBack, wayFromStart] = [table.work - best.work, best.work - workBefore];
    if (isBetweenBlocks && wayBack < wayFromStart + table.size / COPIES_PER_VISIT)
      this.#move(block, -direction as Direction, steps - best.steps);
    else {
      table.restore();
      this.#move(block, direction, best.steps);
    }
    this.#isSaved = best.steps === 0;
    return false;
  }
}
