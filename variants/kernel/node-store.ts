/**
 * The node store and its unique table: at most one node for each (label, low, high).
 *
 * A slot is 20 bytes: label, two edges, a link in its hash chain, and one bucket of the table. The
 * arrays are reserved once at full size and the operating system backs them as they are touched, so
 * growing moves nothing and the arrays can be constants of this closure, which V8 compiles well.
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
export const MOST_SLOTS = 2 ** 29;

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
  /** The bytes of the slots in use and of their buckets, over the number of those slots. */
  readonly bytesPerSlot: () => number;
}

/** What the kernel alone may do. */
export interface OwnedStore extends NodeStore {
  /** Frees every node whose entry in `keep` is 0, and sizes the table for `expected` nodes. */
  readonly sweep: (keep: Uint8Array, expected: number) => void;
  readonly clear: () => void;
}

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

/** `onResize` hears the number of buckets whenever that changes. */
export function createNodeStore(
  flagBits: number,
  maxNodes: number,
  onResize: (buckets: number) => void,
): OwnedStore {
  // The last index is left out because, with every flag set, its edge would be NO_EDGE.
  const addressable = Math.min(2 ** (32 - flagBits) - 1, MOST_SLOTS);
  const capacity = Math.min(maxNodes + TERMINALS, addressable);
  const nodes = new Int32Array(capacity * WORDS);
  const buckets = new Int32Array(Math.max(FIRST_TABLE_SIZE, powerOfTwoAbove(capacity)));
  let tableSize = 0;
  let extent = TERMINALS;
  let firstVacant = 0;
  let held = 0;
  let newest = VACANT;

  function bucketOf(label: number, low: Edge, high: Edge): number {
    return nodeHash(flagBits, label, low, high) & (tableSize - 1);
  }

  function unique(label: number, low: Edge, high: Edge): Edge {
    const bucket = bucketOf(label, low, high);
    const first = buckets[bucket];
    // Nothing points to the newest node yet, so a parent of it is new, and the chain need not be read.
    const isNew = low >>> flagBits === newest || high >>> flagBits === newest;
    for (let node = isNew ? 0 : first; node !== 0;) {
      const at = node * WORDS;
      if (nodes[at + LOW] === low && nodes[at + HIGH] === high && nodes[at + LABEL] === label) {
        return node << flagBits;
      }
      node = nodes[at + NEXT];
    }
    let node = firstVacant;
    if (node !== 0) firstVacant = nodes[node * WORDS + NEXT];
    else if (extent < capacity) node = extent++;
    else throw storeFull();
    const at = node * WORDS;
    nodes[at + LABEL] = label;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    nodes[at + NEXT] = first;
    buckets[bucket] = node;
    newest = node;
    if (++held > tableSize) rebuildTable(tableSize * 2);
    return node << flagBits;
  }

  function storeFull(): StoreFullError {
    const most = (capacity - TERMINALS).toLocaleString('en-US');
    const why = capacity === addressable ? "all that this kind's edges can address" : 'all that was reserved';
    return new StoreFullError(`the store is full at ${most} nodes, ${why}`);
  }

  /** Threads the chains and the free list anew; the free list ascends, so new nodes lie together. */
  function rebuildTable(size: number, keep?: Uint8Array): void {
    buckets.fill(0, 0, tableSize);
    if (size !== tableSize) onResize(size);
    tableSize = size;
    let vacant = 0;
    let kept = 0;
    for (let node = extent - 1; node >= TERMINALS; node--) {
      const at = node * WORDS;
      if (keep === undefined ? nodes[at + LABEL] === VACANT : keep[node] === 0) {
        nodes[at + LABEL] = VACANT;
        nodes[at + NEXT] = vacant;
        vacant = node;
      } else {
        const bucket = bucketOf(nodes[at + LABEL], nodes[at + LOW], nodes[at + HIGH]);
        nodes[at + NEXT] = buckets[bucket];
        buckets[bucket] = node;
        kept++;
      }
    }
    firstVacant = vacant;
    held = kept;
    newest = VACANT;
  }

  function clear(): void {
    extent = TERMINALS;
    rebuildTable(FIRST_TABLE_SIZE);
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
    bytesPerSlot: () => nodes.byteLength / capacity + buckets.BYTES_PER_ELEMENT,
    sweep(keep, expected) {
      rebuildTable(Math.min(buckets.length, Math.max(tableSize, powerOfTwoAbove(expected))), keep);
    },
    clear,
  };
}

export function powerOfTwoAbove(count: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, count)));
}
