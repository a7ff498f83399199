/**
 * Reordering by sifting (Rudell, "Dynamic Variable Ordering for Ordered Binary Decision Diagrams").
 *
 * Moving one variable at a time cannot mend an order in which a whole group is misplaced, such as some bits of
 * an adder: every single move makes things worse. So where that gains little, runs of neighbouring variables are
 * sifted as blocks too (compare Meinel and Slobodová, "Speeding up Variable Reordering of OBDDs").
 */
import type { LevelTable } from './level-table.ts';
import { siftBlocks } from './sift-blocks.ts';

/** Between operations, runs of this width are sifted if single variables leave more than this share. */
const QUICK = { width: 6, share: 0.6 };
/** At the end, runs of these widths are sifted in turn, for as long as a round saves this share of the nodes. */
const THOROUGH = { widths: [16, 6, 2], gain: 0.05 };
/** Single variables are sifted again after runs have saved this share. */
const SETTLING_GAIN = 0.02;

/** Cuts the order into runs of about `width` variables. A cut goes above a level with few nodes. */
function listRuns(table: LevelTable, width: number): number[][] {
  const order = table.formerLevels();
  const slack = Math.floor(width / 2);
  const runs: number[][] = [];
  for (let start = 0; start < order.length;) {
    let end = start + width;
    for (let at = Math.max(start + 2, end - slack); at <= start + width + slack && at < order.length; at++)
      if (end < order.length && table.countOf(order[at]) < table.countOf(order[end])) end = at;
    runs.push(order.slice(start, end));
    start = end;
  }
  return runs;
}

/** Neither way of sifting ever leaves the diagram larger than it was. */
export function siftQuickly(table: LevelTable): void {
  const before = table.size;
  siftBlocks(table, []);
  if (table.size > QUICK.share * before) siftBlocks(table, listRuns(table, QUICK.width));
}

export function siftThoroughly(table: LevelTable): void {
  siftBlocks(table, []);
  for (let before = Infinity; table.size < (1 - THOROUGH.gain) * before;) {
    before = table.size;
    for (const width of THOROUGH.widths) {
      const size = table.size;
      siftBlocks(table, listRuns(table, width));
      if (table.size < (1 - SETTLING_GAIN) * size) siftBlocks(table, []);
    }
  }
}
