/**
 * The node store and its unique table: at most one node for each (label, low, high).
 *
 * A hash table costs a cache miss for every node, and most nodes can do without it. Each node has a slot
 * for one of its parents. A new node takes that slot in its younger child, and goes into the hash table
 * only if the slot is taken. No slot is freed between sweeps, so an empty slot proves that a node is new.
 * The child was usually created just before, so its slot is in the CPU cache.
 *
 * A node takes 20 bytes: its label, two edges, a link in its hash chain, and the parent slot. The arrays
 * are reserved once at full size and the operating system maps their pages on first use. Growing therefore
 * copies nothing, and the arrays can be constants of this closure, which V8 compiles well.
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
/** This limit keeps the index of every word a small integer for V8. */
export const MAX_SLOTS = 2 ** 29;

export const BYTES_PER_SLOT = (WORDS + 1) * Int32Array.BYTES_PER_ELEMENT;

/** Thrown when a diagram needs more nodes than its store can hold. */
export class StoreFullError extends Error {
  override name = 'StoreFullError';
}

/** Thrown out of an operation when the store reaches the limit that its owner set. The store stays valid. */
export class NodeLimitError extends Error {
  override name = 'NodeLimitError';
}

export interface NodeStore {
  /** Finds or creates the node with these fields, and returns the edge to it without flags. */
  readonly unique: (label: number, low: Edge, high: Edge) => Edge;
  /** The label that the node under `edge` was created with. For most kinds this is its level. */
  readonly label: (edge: Edge) => number;
  readonly low: (edge: Edge) => Edge;
  readonly high: (edge: Edge) => Edge;
  /** A number below `extent()` that identifies the node under `edge`, for use in side tables. */
  readonly index: (edge: Edge) => number;
  readonly extent: () => number;
  /** The number of nonterminal nodes in the store, garbage included. */
  readonly held: () => number;
  /** How many more nodes it can take before it is full or at its limit, if it knows. */
  readonly spare?: () => number;
  /** The bytes per node, including its share of the unique table. */
  readonly bytesPerSlot: () => number;
  /** The bytes of this many nodes, and of the unique table at its present size. */
  readonly bytesOf: (nodes: number) => number;
}

/** The operations that only the kernel may call. */
export interface OwnedStore extends NodeStore {
  /** Frees every node whose entry in `keep` is 0, and makes room for `expected` nodes. */
  readonly sweep: (keep: Uint8Array, expected: number) => void;
  readonly clear: () => void;
  /** Makes the creation of a node throw a `NodeLimitError` while the store holds this many. */
  readonly limitNodes: (limit: number) => void;
}

/** Returns the larger of the two children's indices, which is usually that of the child created later. */
export const youngerChild = (flagBits: number, low: Edge, high: Edge): number =>
  (low > high ? low : high) >>> flagBits;

/**
 * The younger child is added to the hash, not mixed in. Consecutive nodes tend to differ only in that
 * child, so their buckets share cache lines and still do not collide.
 */
export function nodeHash(flagBits: number, label: number, low: Edge, high: Edge): number {
  const younger = low > high ? low : high;
  const rest = low > high ? ~high : low;
  const flags = younger & ((1 << flagBits) - 1);
  const mixed = (Math.imul(rest, 0x9e3779b1) + Math.imul(label ^ (flags << 24), 0x85ebca6b)) | 0;
  return ((mixed ^ (mixed >>> 15)) + (younger >>> flagBits)) | 0;
}

/** `onResize` is called with the expected number of nodes, a power of two, whenever that changes. */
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
  let limit = Infinity;
  /** The lesser of `room` and `limit`, so that creating a node takes one test for both. */
  let alarm = 0;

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
    if (held >= alarm) onAlarm();
    let node = firstVacant;
    if (node !== 0) firstVacant = nodes[node * WORDS + NEXT];
    else if (extent < capacity) node = extent++;
    else throw storeFullError();
    const at = node * WORDS;
    nodes[at + LABEL] = label;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    held++;
    return node;
  }

  function onAlarm(): void {
    if (held >= limit) throw new NodeLimitError();
    resize(2 * room);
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
    alarm = Math.min(room, limit) | 0;
  }

  function doubleTable(): void {
    tableSize *= 2;
    reindex();
  }

  /** Rebuilds the parent slots and the hash table from all nodes. */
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
    // The free list ascends, so that new nodes are adjacent in memory.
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
    // The table is rebuilt now anyway, so it grows to the size that `expected` nodes would need if the same
    // fraction were chained.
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
    spare: () => Math.min(capacity - TERMINALS, limit) - held,
    bytesPerSlot: () => BYTES_PER_SLOT + Math.round((buckets.BYTES_PER_ELEMENT * tableSize) / room),
    bytesOf: (count) => count * BYTES_PER_SLOT + tableSize * buckets.BYTES_PER_ELEMENT,
    sweep,
    clear,
    limitNodes(nodes) {
      limit = Math.ceil(nodes);
      resize(room);
    },
  };
}

export function powerOfTwoAbove(count: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, count)));
}
