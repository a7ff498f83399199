/**
 * The node store of arithmetic diagrams, with at most one node for each level and list of fields. Unlike
 * in the kernel's store, slots can have any width, to hold edge values and more than two children.
 *
 * The first fields of a node are its children. A node at level 0 is a terminal, and has none. Each level
 * has one draft node, since a node is finished before the next of its level is begun.
 */
import { CollectionSchedule } from '../../kernel/collection-schedule.ts';
import { BYTES_PER_SLOT, StoreFullError } from '../../kernel/node-store.ts';

export type Node = number;

/** The terminal whose fields are all 0. It is never collected and never counted. */
export const ZERO: Node = 0;

const LEVEL = 0;
const NEXT = 1;
const FIELDS = 2;
const VACANT = -1;
const FIRST_TABLE_SIZE = 1 << 10;
const MAX_WORDS = 2 ** 30;

export type ArithmeticStore = ReturnType<typeof createArithmeticStore>;

/**
 * `maxNodes` counts slots of the kernel's size. `onResize` is called with the number of buckets when the
 * table grows.
 */
export function createArithmeticStore(
  { levels, branches, fields }: { levels: number; branches: (level: number) => number; fields: number },
  maxNodes: number,
  onResize: (buckets: number) => void,
) {
  const words = FIELDS + fields;
  const bytesPerSlot = (words + 1) * Int32Array.BYTES_PER_ELEMENT;
  const capacity =
    1 + Math.floor(Math.min((maxNodes * BYTES_PER_SLOT) / bytesPerSlot, MAX_WORDS / words - 1));
  const nodes = new Int32Array(capacity * words);
  const buckets = new Int32Array(Math.max(FIRST_TABLE_SIZE, 2 ** Math.ceil(Math.log2(capacity))));
  const drafts = new Int32Array((levels + 1) * fields);
  let tableSize = FIRST_TABLE_SIZE;
  let extent = 1;
  let firstVacant = 0;
  let held = 0;
  let schedule = new CollectionSchedule({ capacity });

  function bucketOf(level: number, source: Int32Array, first: number): number {
    let hash = Math.imul(level, 0x85ebca6b);
    for (let at = 0; at < fields; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ source[first + at], 0x9e3779b1);
    return (hash ^ (hash >>> 15)) & (tableSize - 1);
  }

  /** Finds or creates the node with the fields of this level's draft. */
  function unique(level: number): Node {
    const draft = level * fields;
    const bucket = bucketOf(level, drafts, draft);
    for (let node = buckets[bucket]; node !== 0; node = nodes[node * words + NEXT]) {
      let same = 0;
      while (same < fields && nodes[node * words + FIELDS + same] === drafts[draft + same]) same++;
      if (same === fields && nodes[node * words + LEVEL] === level) return node;
    }
    let node = firstVacant;
    if (node !== 0) firstVacant = nodes[node * words + NEXT];
    else if (extent < capacity) node = extent++;
    else throw new StoreFullError(`the store is full at ${held.toLocaleString('en-US')} nodes`);
    nodes[node * words + LEVEL] = level;
    nodes[node * words + NEXT] = buckets[bucket];
    for (let at = 0; at < fields; at++) nodes[node * words + FIELDS + at] = drafts[draft + at];
    buckets[bucket] = node;
    if (++held > tableSize) {
      rebuildTable(2 * tableSize);
      onResize(tableSize);
    }
    return node;
  }

  function rebuildTable(size: number, keep?: Uint8Array): void {
    buckets.fill(0, 0, tableSize);
    tableSize = size;
    firstVacant = held = 0;
    for (let node = extent - 1; node > ZERO; node--) {
      const at = node * words;
      if (keep === undefined ? nodes[at + LEVEL] === VACANT : keep[node] === 0) {
        nodes[at + LEVEL] = VACANT;
        nodes[at + NEXT] = firstVacant;
        firstVacant = node;
      } else {
        const bucket = bucketOf(nodes[at + LEVEL], nodes, at + FIELDS);
        nodes[at + NEXT] = buckets[bucket];
        buckets[bucket] = node;
        held++;
      }
    }
  }

  const level = (node: Node): number => nodes[node * words + LEVEL];
  const field = (node: Node, at: number): number => nodes[node * words + FIELDS + at];

  /** Visits each node that `roots` reach, including terminals, and marks it with 1. */
  function reach(roots: Iterable<Node>, visit?: (node: Node) => void): Uint8Array {
    const marks = new Uint8Array(extent);
    const pending = Array.from(roots);
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (marks[node] === 1) continue;
      marks[node] = 1;
      visit?.(node);
      const children = level(node) === 0 ? 0 : branches(level(node));
      for (let branch = 0; branch < children; branch++) pending.push(field(node, branch));
    }
    return marks;
  }

  return {
    /** Every node's number is below this, so it can size a side table. */
    capacity,
    extent: (): number => extent,
    level,
    field,
    draft: (of: number, at: number, word: number): void => {
      drafts[of * fields + at] = word;
    },
    drafted: (of: number, at: number): number => drafts[of * fields + at],
    unique,
    reach,
    collectionIsDue: (): boolean => held >= schedule.dueAt,
    collect: (roots: Iterable<Node>): void => {
      const before = held;
      rebuildTable(tableSize, reach(roots));
      schedule.record(before, held);
    },
    counters: () => ({
      ...schedule.counters(held),
      peakBytes: (schedule.counters(held).peakNodes * words + tableSize) * Int32Array.BYTES_PER_ELEMENT,
      bytesPerSlot,
    }),
    clear: (): void => {
      extent = 1;
      rebuildTable(FIRST_TABLE_SIZE);
      schedule = new CollectionSchedule({ capacity });
    },
  };
}
