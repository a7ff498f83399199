/**
 * The memo of the results of firing relations on nodes. Unlike the operation cache it loses nothing
 * between collections, since one entry may stand for a whole saturation.
 */
import { EMPTY, type Node } from './multiway-store.ts';

const NODE = 0;
const RELATION = 1;
const RESULT = 2;
const VALUE = 3;
const WORDS = 4;
const FIRST_ENTRIES = 1 << 8;
/** Below this many entries the table grows in larger steps, since rehashing costs more than the memory. */
const SMALL_MEMO = 1 << 18;

export const ABSENT = -1;

export type FiringMemo = ReturnType<typeof createFiringMemo>;

export function createFiringMemo() {
  let words = new Int32Array(FIRST_ENTRIES * WORDS);
  let mask = FIRST_ENTRIES - 1;
  let entries = 0;
  let misses = 0;

  /** Returns the position that holds the pair, or the free position where it belongs. */
  function positionOf(node: Node, relation: number): number {
    const mixed = (Math.imul(node, 0x9e3779b1) + Math.imul(relation, 0x85ebca6b)) | 0;
    for (let entry = (mixed ^ (mixed >>> 15)) & mask; ; entry = (entry + 1) & mask) {
      const at = entry * WORDS;
      if (words[at + NODE] === EMPTY || (words[at + NODE] === node && words[at + RELATION] === relation))
        return at;
    }
  }

  function write(node: Node, relation: number, result: Node, value: number): void {
    const at = positionOf(node, relation);
    words[at + NODE] = node;
    words[at + RELATION] = relation;
    words[at + RESULT] = result;
    words[at + VALUE] = value;
    entries++;
  }

  function rebuild(size: number, keeps: (node: Node, result: Node) => boolean): void {
    const old = words;
    words = new Int32Array(size * WORDS);
    mask = size - 1;
    entries = 0;
    for (let at = 0; at < old.length; at += WORDS) {
      if (old[at + NODE] !== EMPTY && keeps(old[at + NODE], old[at + RESULT]))
        write(old[at + NODE], old[at + RELATION], old[at + RESULT], old[at + VALUE]);
    }
  }

  return {
    /** Returns a position that is valid until the next `put`, or ABSENT. */
    find: (node: Node, relation: number): number => {
      const at = positionOf(node, relation);
      return words[at + NODE] === EMPTY ? ABSENT : at;
    },
    resultAt: (position: number): Node => words[position + RESULT],
    valueAt: (position: number): number => words[position + VALUE],
    put: (node: Node, relation: number, result: Node, value: number): Node => {
      if (2 * entries > mask) rebuild((mask < SMALL_MEMO ? 4 : 2) * (mask + 1), () => true);
      write(node, relation, result, value);
      misses++;
      return result;
    },
    retain: (keeps: (node: Node, result: Node) => boolean): void => {
      if (entries > 0) rebuild(mask + 1, keeps);
    },
    /** Call this when the relation changes, since its nodes are the keys. */
    forget: (): void => {
      if (entries > 0) rebuild(FIRST_ENTRIES, () => false);
    },
    misses: (): number => misses,
    clear: (): void => {
      words = new Int32Array(FIRST_ENTRIES * WORDS);
      mask = FIRST_ENTRIES - 1;
      entries = misses = 0;
    },
  };
}
