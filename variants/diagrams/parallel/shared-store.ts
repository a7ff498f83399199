/**
 * The node store and the lock-free unique table that all threads share, after Sylvan's (van Dijk, "Sylvan:
 * Multi-core Decision Diagrams", chapter 4).
 *
 * A thread claims a region of slots at a time, and fills its vacant ones without synchronization. It
 * publishes a node by one compare-and-swap; if another thread came first, it retries. As in the sequential
 * store, a node is found through its younger child, or else through a hash chain. A published node does
 * not change until the next stop-the-world pause, so reading takes no atomic operation.
 */
import { type Edge, TERMINALS } from '../../kernel/edge.ts';
import {
  BYTES_PER_SLOT,
  nodeHash,
  type NodeStore,
  powerOfTwoAbove,
  StoreFullError,
  youngerChild,
} from '../../kernel/node-store.ts';
import { CACHE_LINE_PADDING, NODE_WORDS, type SharedMemory } from './shared-memory.ts';
import type { Team } from './team.ts';

const LABEL = 0;
const LOW = 1;
const HIGH = 2;
const NEXT = 3;

/** The first slot that no thread has claimed since the last collection. */
const CURSOR = 0;
/** The first slot that no thread had claimed before that collection. */
const EXTENT = 1;
const SURVIVORS = 2;
const WANTED_BUCKETS = 3;

/** Most nodes need no bucket, so a table for 2ⁿ nodes has 2ⁿ⁻¹. */
const SPARSENESS = 1;
/** When the threads rebuild the table, they share it out round-robin in blocks of this many slots. */
const BLOCK = 1 << 12;

export interface SharedStore extends NodeStore {
  /** Begins a collection: no slot is occupied until its node is marked. */
  readonly unmarkAll: () => void;
  /** Marks the node, and returns whether it was unmarked. Two threads may both get true. */
  readonly mark: (edge: Edge) => boolean;
  /** Ends the marking, and returns the number of survivors. */
  readonly countMarked: () => number;
  /** Sets the number of nodes that the table must have room for once it is rebuilt. */
  readonly expect: (nodes: number) => void;
  /** Rebuilds the table from the marked nodes. Call on all threads, during a stop-the-world pause. */
  readonly sweep: () => void;
  /** Resets the store to its initial state. Call on all threads, during a stop-the-world pause. */
  readonly clear: () => void;
}

/** `onResize` is called on every thread with the number of buckets, whenever the table is rebuilt. */
export function createSharedStore(
  flagBits: number,
  memory: SharedMemory,
  thread: number,
  team: Team,
  onResize: (buckets: number) => void,
): SharedStore {
  const { threads, nodes, occupied, parents, buckets, made, regionSlots, firstBuckets } = memory;
  const words = memory.storeWords;
  const capacity = nodes.length / NODE_WORDS;
  const ownCount = thread * CACHE_LINE_PADDING;
  let tableSize = firstBuckets;
  let slot = 0;
  let regionEnd = 0;

  function has(node: number, label: number, low: Edge, high: Edge): boolean {
    const at = node * NODE_WORDS;
    return nodes[at + LOW] === low && nodes[at + HIGH] === high && nodes[at + LABEL] === label;
  }

  function bucketOf(label: number, low: Edge, high: Edge): number {
    return nodeHash(flagBits, label, low, high) & ((tableSize - 1) >> SPARSENESS);
  }

  function unique(label: number, low: Edge, high: Edge): Edge {
    const child = youngerChild(flagBits, low, high);
    const parent = parents[child];
    if (parent === 0) return publish(parents, child, 0, label, low, high);
    return has(parent, label, low, high) ? parent << flagBits : fromTable(label, low, high);
  }

  function fromTable(label: number, low: Edge, high: Edge): Edge {
    const bucket = bucketOf(label, low, high);
    const first = buckets[bucket];
    for (let node = first; node !== 0; node = nodes[node * NODE_WORDS + NEXT])
      if (has(node, label, low, high)) return node << flagBits;
    return publish(buckets, bucket, first, label, low, high);
  }

  /** Creates the node, and publishes it at `place` if that still holds `first`. */
  function publish(
    places: Int32Array,
    place: number,
    first: number,
    label: number,
    low: Edge,
    high: Edge,
  ): Edge {
    let node = slot;
    while (node < regionEnd && occupied[node] !== 0) node++;
    if (node === regionEnd) return uniqueInNewRegion(label, low, high);
    const at = node * NODE_WORDS;
    nodes[at + LABEL] = label;
    nodes[at + LOW] = low;
    nodes[at + HIGH] = high;
    nodes[at + NEXT] = first;
    if (Atomics.compareExchange(places, place, first, node) !== first) return unique(label, low, high);
    occupied[node] = 1;
    made[ownCount]++;
    slot = node + 1;
    return node << flagBits;
  }

  function uniqueInNewRegion(label: number, low: Edge, high: Edge): Edge {
    do {
      slot = Atomics.add(words, CURSOR, regionSlots);
      if (slot >= capacity) {
        const most = memory.maxNodes.toLocaleString('en-US');
        throw new StoreFullError(`the store is full at ${most} nodes, all that was reserved`);
      }
      regionEnd = Math.min(slot + regionSlots, capacity);
      while (slot < regionEnd && occupied[slot] !== 0) slot++;
    } while (slot === regionEnd);
    // Regions are claimed in order, so the store holds about as many nodes as there are slots below this one.
    if (slot > tableSize) grow();
    return unique(label, low, high);
  }

  const taken = () => Math.min(Atomics.load(words, CURSOR), capacity);
  const extent = () => Math.max(taken(), words[EXTENT]);

  function emptyShare(places: Int32Array, length: number): void {
    const boundary = (share: number) => Math.floor((length * share) / threads);
    places.fill(0, boundary(thread), boundary(thread + 1));
  }

  function emptyTable(): void {
    emptyShare(parents, extent());
    emptyShare(buckets, Math.max(1, tableSize >> SPARSENESS));
    team.barrier();
  }

  function rebuildTable(expected: number): void {
    emptyTable();
    tableSize = Math.min(buckets.length, Math.max(tableSize, powerOfTwoAbove(expected)));
    onResize(tableSize);
    const end = extent();
    for (let start = TERMINALS + thread * BLOCK; start < end; start += threads * BLOCK)
      rehash(start, Math.min(start + BLOCK, end));
  }

  function rehash(start: number, end: number): void {
    for (let node = start; node < end; node++) {
      if (occupied[node] === 0) continue;
      const at = node * NODE_WORDS;
      const low = nodes[at + LOW];
      const high = nodes[at + HIGH];
      const child = youngerChild(flagBits, low, high);
      if (parents[child] === 0 && Atomics.compareExchange(parents, child, 0, node) === 0) continue;
      nodes[at + NEXT] = Atomics.exchange(buckets, bucketOf(nodes[at + LABEL], low, high), node);
    }
  }

  const grow = team.defineJob(() => {
    rebuildTable(taken());
  });

  function unmarkAll(): void {
    words[EXTENT] = extent();
    occupied.fill(0, 0, extent()).fill(1, 0, TERMINALS);
  }

  function countMarked(): number {
    const fours = new Int32Array(occupied.buffer, 0, Math.ceil(extent() / 4));
    let marked = -TERMINALS;
    // The top byte of the product is the sum of the four bytes.
    for (let at = 0; at < fours.length; at++) marked += Math.imul(fours[at], 0x01010101) >>> 24;
    words[CURSOR] = 0;
    return (words[SURVIVORS] = marked);
  }

  function held(): number {
    let sum = words[SURVIVORS];
    for (let at = 0; at < made.length; at += CACHE_LINE_PADDING) sum += made[at];
    return sum;
  }

  return {
    unique,
    label: (edge) => nodes[(edge >>> flagBits) * NODE_WORDS + LABEL],
    low: (edge) => nodes[(edge >>> flagBits) * NODE_WORDS + LOW],
    high: (edge) => nodes[(edge >>> flagBits) * NODE_WORDS + HIGH],
    index: (edge) => edge >>> flagBits,
    extent,
    held,
    bytesPerSlot: () =>
      BYTES_PER_SLOT + occupied.BYTES_PER_ELEMENT + (buckets.BYTES_PER_ELEMENT >> SPARSENESS),
    bytesOf: (count) =>
      count * (BYTES_PER_SLOT + occupied.BYTES_PER_ELEMENT) +
      (tableSize >> SPARSENESS) * buckets.BYTES_PER_ELEMENT,
    unmarkAll,
    mark(edge) {
      if (occupied[edge >>> flagBits] !== 0) return false;
      occupied[edge >>> flagBits] = 1;
      return true;
    },
    countMarked,
    expect: (expected) => (words[WANTED_BUCKETS] = expected),
    sweep() {
      made[ownCount] = slot = regionEnd = 0;
      rebuildTable(words[WANTED_BUCKETS]);
    },
    clear() {
      emptyTable();
      if (thread === 0) {
        unmarkAll();
        words[CURSOR] = words[SURVIVORS] = 0;
        words[EXTENT] = TERMINALS;
      }
      made[ownCount] = slot = regionEnd = 0;
      onResize((tableSize = firstBuckets));
    },
  };
}
