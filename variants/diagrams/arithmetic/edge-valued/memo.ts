/**
 * The operation cache of edge-valued diagrams. Like the kernel's it is direct-mapped and lossy, and doubles
 * when it has been overwritten many times. Its operands and results are pairs of a constant and a node.
 */
import type { Node } from '../arithmetic-store.ts';
import type { Value } from '../values.ts';

const WORDS = 8;
const NODE = 5;
const CONSTANT = 6;
const FIRST_ENTRIES = 1 << 10;
const MAX_ENTRIES = 1 << 22;
const TURNOVERS_BEFORE_GROWING = 16;

export const ABSENT = -1;

export function createEdgeValuedCache() {
  const words = new Int32Array(MAX_ENTRIES * WORDS);
  let entries = FIRST_ENTRIES;
  let misses = 0;
  let growsAt = entries * TURNOVERS_BEFORE_GROWING;

  function growTo(wanted: number): void {
    entries = Math.max(entries, Math.min(wanted, MAX_ENTRIES));
    growsAt = misses + entries * TURNOVERS_BEFORE_GROWING;
  }

  function clear(): void {
    words.fill(0, 0, entries * WORDS);
    growTo(entries);
  }

  function entryOf(tag: number, cf: Value, f: Node, cg: Value, g: Node): number {
    const nodes = Math.imul(f, 0x9e3779b1) + Math.imul(g, 0x85ebca6b) + Math.imul(tag, 0xc2b2ae35);
    // Constants often differ only in their high bits, which a multiplication alone does not mix into the low
    // bits.
    const first = Math.imul(nodes ^ cf ^ (cf >>> 15), 0x27d4eb2f);
    const mixed = Math.imul(first ^ (first >>> 15) ^ cg ^ (cg >>> 13), 0x165667b1);
    return ((mixed ^ (mixed >>> 15)) & (entries - 1)) * WORDS;
  }

  return {
    /** Returns the entry for these operands, or ABSENT. */
    find: (tag: number, cf: Value, f: Node, cg: Value, g: Node): number => {
      const at = entryOf(tag, cf, f, cg, g);
      const holds =
        words[at + 2] === f && words[at + 4] === g && words[at + 1] === cf && words[at + 3] === cg;
      return holds && words[at] === tag + 1 ? at : ABSENT;
    },
    nodeAt: (entry: number): Node => words[entry + NODE],
    constantAt: (entry: number): Value => words[entry + CONSTANT],
    put: (tag: number, cf: Value, f: Node, cg: Value, g: Node, constant: Value, node: Node): void => {
      if (++misses === growsAt) growTo(2 * entries);
      const at = entryOf(tag, cf, f, cg, g);
      words[at] = tag + 1;
      words[at + 1] = cf;
      words[at + 2] = f;
      words[at + 3] = cg;
      words[at + 4] = g;
      words[at + NODE] = node;
      words[at + CONSTANT] = constant;
    },
    growTo,
    clear,
    reset: (): void => {
      clear();
      [entries, misses] = [FIRST_ENTRIES, 0];
      growTo(entries);
    },
    misses: (): number => misses,
  };
}
