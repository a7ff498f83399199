/**
 * The node store and its unique table: at most one node for each (label, low, high).
 *
 * A hash table costs a trip to main memory for every node, and most nodes can do without it. Each node
 * has room to name one of its parents. A new node takes that place in its younger child, and goes into
 * the table only if it is taken. No place is given up between sweeps, so an empty one proves a node new;
 * and the child was usually made a moment ago, so its place is in the processor's cache.
 *
 * A slot is 20 bytes: label, two edges, a link in its hash chain, and that parent. The arrays are
 * reserved once at full size and the operating system backs them as they are touched, so growing moves
 * nothing and the arrays can be constants of this closure, which V8 compiles well.
 *
 * The store never collects on its own. Edges stay valid until their owner calls `sweep`.
 */
import { type Edge, TERMINALS } from './edge.ts';

const LABEL = 0;
const LOW = 1;
const HIGH = 2;
const NEXT = 3;
const WORDS = 4;

/** The label of a slot on the free list. */
const VACANT = -1;
const FIRST_TABLE_SIZE = 1 << 10;
/** Keeps the index of every word a small integer. */
export const MAX_SLOTS = 2 ** 29;

export const BYTES_PER_SLOT = (WORDS + 1) * Int32Array.BYTES_PER_ELEMENT;

/** A diagram needs more nodes than its store can hold. */
export class StoreFullError extends Error {
  override name = 'StoreFullError';
}

export interface NodeStore {
  /** The edge without flags to the one node with these fields, made if need be. */
  readonly unique: (label: number, low: Edge, high: Edge) => Edge;
  /** What the node under `edge` was made with. For most kinds this is its level. */
  readonly label: (edge: Edge) => number;
  readonly low: (edge: Edge) => Edge;
  readonly high: (edge: Edge) => Edge;
  /** A number below `extent()` that identifies the node under `edge`, for tables beside the store. */
  readonly index: (edge: Edge) => number;
  readonly extent: () => number;
  /** Nonterminal nodes in the store, garbage included. */
  readonly held: () => number;
  /** With its share of the table. */
  readonly bytesPerSlot: () => number;
}

/** What the kernel alone may do. */
export interface OwnedStore extends NodeStore {
  /** Frees every node whose entry in `keep` is 0, and makes room for `expected` nodes. */
  readonly sweep: (keep: Uint8Array, expected: number) => void;
  readonly clear: () => void;
}

/** The index of the child that was made later, as far as indices tell. */
export const youngerChild = (flagBits: number, low: Edge, high: Edge): number =>
  (low > high ? low : high) >>> flagBits;

/**
 * The younger child is added, not mixed in. Nodes made one after another tend to differ only in
 * that child, so their buckets share cache lines, and still no two of them collide.
 */
export function nodeHash(flagBits: number, label: number, low: Edge, high: Edge): number {
  const younger = low > high ? low : high;
  const rest = low > high ? ~high : low;
  const flags = younger & ((1 << flagBits) - 1);
  const mixed = (Math.imul(rest, 0x9e3779b1) + Math.imul(label ^ (flags << 24), 0x85ebca6b)) | 0;
  return ((mixed ^ (mixed >>> 15)) + (younger >>> flagBits)) | 0;
}

/** `onResize` hears how many nodes to expect, as a power of two, whenever that changes. */
export function createNodeStore(
  flagBits: number,
  maxNodes: number,
  onResize: (room: number) => void,
): OwnedStore {
  // The last index is left out because, with every flag set, its edge would be NO_EDGE.
  const addressable = Math.min(2 ** (32 - flagBits) - 1, MAX_SLOTS);
  const capacity = Math.min(maxNodes + TERMINALS, addressable);
  const nodes = new Int32Array(capacity * WORDS);
  const parents = new Int32Array(capacity);
  const buckets = new Int32Array(Math.max(FIRST_TABLE_SIZE, powerOfTwoAbove(capacity)));
  let tableSize = FIRST_TABLE_SIZE;
  let chained = 0;
  let room = 0;
  let extent = TERMINALS;
  let firstVacant = 0;
  let held = 0;

  function has(node: number, label: number, low: Edge, high: Edge): boolean {
    const at = node * WORDS;
    return nodes[at + LOW] === low && nodes[at + HIGH] === high && nodes[at + LABEL] === label;
  }

  function unique(label: number, low: Edge, high: Edge): Edge {
    const child = youngerChild(flagBits, low, high);
    const parent = parents[child];
    if (parent === 0) return (parents[child] = make(label, low, high)) << flagBits;
    return (has(parent, label, low, high) ? parent : fromTable(label, low, high)) << flagBits;
  }

  function fromTable(label: number, low: Edge, high: Edge): number {
    const bucket = nodeHash(flagBits, label, low, high) & (tableSize - 1);
    for (let node = buckets[bucket]; node !== 0; node = nodes[node * WORDS + NEXT])
      if (has(node, label, low, high)) return node;
    const node = make(label, low, high);
    chain(node, bucket);
    if (chained > tableSize) doubleTable();
    return node;
  }

  function make(label: number, low: Edge, high: Edge): number {
    let node = firstVacant;
    if (node !== 0) firstVacant = nodes[node * WORDS + NEXT];
    else if (extent < capacity) node = extent++;
    else throw storeFullError();
    const at = node * WORDS;
    nodes[at + LABEL] = label;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    if (++held > room) resize(2 * room);
    return node;
  }

  function chain(node: number, bucket: number): void {
    nodes[node * WORDS + NEXT] = buckets[bucket];
    buckets[bucket] = node;
    chained++;
  }

  function storeFullError(): StoreFullError {
    const most = (capacity - TERMINALS).toLocaleString('en-US');
    const why = capacity === addressable ? "all that this kind's edges can address" : 'all that was reserved';
    return new StoreFullError(`the store is full at ${most} nodes, ${why}`);
  }

  function resize(expected: number): void {
    if (expected !== room) onResize((room = expected));
  }

  function doubleTable(): void {
    tableSize *= 2;
    reindex();
  }

  /** Finds every node its place anew. */
  function reindex(): void {
    parents.fill(0, 0, extent);
    buckets.fill(0, 0, tableSize);
    chained = 0;
    for (let node = TERMINALS, end = extent; node < end; node++) {
      const at = node * WORDS;
      const label = nodes[at + LABEL];
      if (label === VACANT) continue;
      const low = nodes[at + LOW];
      const high = nodes[at + HIGH];
      const child = youngerChild(flagBits, low, high);
      if (parents[child] === 0) parents[child] = node;
      else chain(node, nodeHash(flagBits, label, low, high) & (tableSize - 1));
    }
  }

  function sweep(keep: Uint8Array, expected: number): void {
    // The free list ascends, so new nodes lie together.
    let vacant = 0;
    let kept = 0;
    for (let node = extent - 1; node >= TERMINALS; node--) {
      if (keep[node] !== 0) kept++;
      else {
        nodes[node * WORDS + LABEL] = VACANT;
        nodes[node * WORDS + NEXT] = vacant;
        vacant = node;
      }
    }
    // The table grows now, while that is free, to what the same share of `expected` nodes would need.
    const share = powerOfTwoAbove((expected * chained) / Math.max(1, held));
    tableSize = Math.min(buckets.length, Math.max(tableSize, share));
    firstVacant = vacant;
    held = kept;
    resize(Math.max(room, powerOfTwoAbove(expected)));
    reindex();
  }

  function clear(): void {
    parents.fill(0, 0, extent);
    buckets.fill(0, 0, tableSize);
    tableSize = FIRST_TABLE_SIZE;
    extent = TERMINALS;
    firstVacant = held = chained = 0;
    resize(FIRST_TABLE_SIZE);
  }

  clear();
  return {
    unique,
    label: (edge) => nodes[(edge >>> flagBits) * WORDS + LABEL],
    low: (edge) => nodes[(edge >>> flagBits) * WORDS + LOW],
    high: (edge) => nodes[(edge >>> flagBits) * WORDS + HIGH],
    index: (edge) => edge >>> flagBits,
    extent: () => extent,
    held: () => held,
    bytesPerSlot: () => BYTES_PER_SLOT + Math.round((buckets.BYTES_PER_ELEMENT * tableSize) / room),
    sweep,
    clear,
  };
}

export function powerOfTwoAbove(count: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, count)));
}
