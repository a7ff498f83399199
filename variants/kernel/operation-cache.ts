/**
 * The operation cache: direct-mapped and lossy, so a new result simply replaces an old one.
 *
 * An entry is a tag, two operands and a result. The tag names the operation and must be positive. An
 * operation with three operands takes two neighbouring entries.
 *
 * A cache that is too small makes apply exponential, and may do so while hardly a node is made. So it
 * grows with the store, and also doubles whenever it has been overwritten many times.
 */
import { type Edge, NO_EDGE } from './edge.ts';

const WORDS = 4;
const FIRST_ENTRIES = 1 << 10;
export const MAX_ENTRIES = 1 << 23;
export const TURNOVERS_BEFORE_GROWING = 16;
const NODES_PER_ENTRY = 8;
/**
 * Up to this size the cache fits in the CPU cache. Beyond it, a lookup costs about as much as recomputing
 * a result.
 */
const SMALL_CACHE = 1 << 17;
/** The tag of the second half of a wide entry. A narrow entry that overwrites it invalidates the pair. */
const CONTINUED = -1;

export interface OperationCache {
  /** Returns the result stored for these operands, or NO_EDGE. */
  readonly find: (tag: number, first: number, second: number) => Edge;
  /** Stores `result`, and returns it. */
  readonly put: (tag: number, first: number, second: number, result: Edge) => Edge;
  /** Prefetches the entry from memory for a later `find`. */
  readonly prefetch: (tag: number, first: number, second: number) => void;
  /** Counts steps that were computed without the cache. */
  readonly addMisses: (steps: number) => void;
  readonly findWide: (tag: number, first: number, second: number, third: number) => Edge;
  readonly putWide: (tag: number, first: number, second: number, third: number, result: Edge) => Edge;
}

/** The operations that only the kernel may call. */
export interface OwnedCache extends OperationCache {
  /** `entries` must be a power of two. Entries that the new size displaces are lost, but never misread. */
  readonly growTo: (entries: number) => void;
  /** Forgets all results. */
  readonly clear: () => void;
  /** Resets the cache to its initial size and state. */
  readonly reset: () => void;
  /** The number of results that were stored, which is the number of steps that had to be computed. */
  readonly misses: () => number;
}

/** Returns the number of cache entries for a store of this many nodes. */
export const cacheSizeFor = (nodes: number): number =>
  Math.max(Math.min(nodes, SMALL_CACHE), nodes / NODES_PER_ENTRY);

export function cacheHash(tag: number, first: number, second: number): number {
  const mixed =
    (Math.imul(first, 0x9e3779b1) + Math.imul(second, 0x85ebca6b) + Math.imul(tag, 0xc2b2ae35)) | 0;
  return mixed ^ (mixed >>> 15);
}

/**
 * JavaScript has no prefetch instruction, and V8 removes a read whose value is unused. So prefetched
 * values are written here.
 */
export const prefetchSink = new Int32Array(1);

export function createOperationCache(): OwnedCache {
  const words = new Int32Array(MAX_ENTRIES * WORDS);
  let mask = FIRST_ENTRIES - 1;
  // One countdown both counts the misses and triggers growth.
  let allowance = 0;
  let remaining = 0;
  let earlierMisses = 0;

  function restartCountdown(): void {
    earlierMisses += allowance - remaining;
    allowance = remaining = (mask + 1) * TURNOVERS_BEFORE_GROWING;
  }

  function growTo(entries: number): void {
    mask = Math.max(mask, Math.min(entries, MAX_ENTRIES) - 1);
    restartCountdown();
  }

  function clear(): void {
    words.fill(0, 0, (mask + 1) * WORDS);
    restartCountdown();
  }

  function entryOf(tag: number, first: number, second: number): number {
    return (cacheHash(tag, first, second) & mask) * WORDS;
  }

  function pairOf(tag: number, first: number, second: number, third: number): number {
    return entryOf(tag ^ Math.imul(third, 0x27d4eb2f), first, second) & ~WORDS;
  }

  function holds(at: number, tag: number, first: number, second: number): boolean {
    return words[at + 1] === first && words[at + 2] === second && words[at] === tag;
  }

  function write(at: number, tag: number, first: number, second: number, result: Edge): Edge {
    if (--remaining === 0) growTo(2 * (mask + 1));
    words[at] = tag;
    words[at + 1] = first;
    words[at + 2] = second;
    words[at + 3] = result;
    return result;
  }

  restartCountdown();
  return {
    find(tag, first, second) {
      const at = entryOf(tag, first, second);
      return holds(at, tag, first, second) ? words[at + 3] : NO_EDGE;
    },
    put: (tag, first, second, result) => write(entryOf(tag, first, second), tag, first, second, result),
    prefetch(tag, first, second) {
      prefetchSink[0] = words[entryOf(tag, first, second)];
    },
    addMisses(steps) {
      earlierMisses += steps;
    },
    findWide(tag, first, second, third) {
      const at = pairOf(tag, first, second, third);
      const whole = words[at + WORDS] === CONTINUED && words[at + WORDS + 1] === third;
      return whole && holds(at, tag, first, second) ? words[at + 3] : NO_EDGE;
    },
    putWide(tag, first, second, third, result) {
      const at = pairOf(tag, first, second, third);
      words[at + WORDS] = CONTINUED;
      words[at + WORDS + 1] = third;
      return write(at, tag, first, second, result);
    },
    growTo,
    clear,
    reset() {
      clear();
      mask = FIRST_ENTRIES - 1;
      restartCountdown();
      earlierMisses = 0;
    },
    misses: () => earlierMisses + allowance - remaining,
  };
}
