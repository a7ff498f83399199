/**
 * The operation cache that all threads share: direct-mapped, lossy and without locks.
 *
 * Sylvan guards an entry with a status word, which takes two atomic operations per write, and in
 * JavaScript each is a call. Here an entry has a checksum instead (Hyatt and Mann, "A Lockless
 * Transposition Table Implementation for Parallel Search"): its last word is a checksum of tag, operands
 * and result. Where two threads write at once, or one reads meanwhile, the checksum does not match and the
 * entry is a miss. A false hit needs two keys that race for one entry and also have the same 32-bit
 * checksum.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import {
  cacheHash,
  type OperationCache,
  prefetchSink,
  TURNOVERS_BEFORE_GROWING,
} from '../../kernel/operation-cache.ts';
import { CACHE_LINE_PADDING, ENTRY_WORDS, type SharedMemory } from './shared-memory.ts';

const ENTRIES = 0;
/** The second operand of the second half of a wide entry. */
const CONTINUED = -2;
const PUTS_PER_REPORT = 1 << 10;

export interface SharedCache extends OperationCache {
  /** Clears this thread's share of the entries. Call on all threads, during a stop-the-world pause. */
  readonly clearShare: () => void;
  /**
   * Call on all threads, during a stop-the-world pause. Threads that briefly disagree on the size lose
   * entries, but never misread one.
   */
  readonly growTo: (entries: number) => void;
  /**
   * Resets the cache to its initial state. Call on all threads during a stop-the-world pause, once all
   * shares are cleared.
   */
  readonly reset: () => void;
  /** The total excludes the misses that other threads have not reported yet. */
  readonly misses: () => number;
}

function checksum(tag: number, first: number, second: number, result: Edge): number {
  return (Math.imul(first, 0x2c1b3c6d) + Math.imul(second, 0x297a2d39) + tag) ^ result;
}

export function createSharedCache(memory: SharedMemory, thread: number): SharedCache {
  const { threads, entries: words, cacheWords, misses, maxCacheEntries } = memory;
  let mask = 1;
  let untilReport = PUTS_PER_REPORT;
  let putsAtThisSize = 0;

  function growTo(entries: number): void {
    const wanted = Math.min(Math.max(entries, mask + 1), maxCacheEntries);
    let size = Atomics.load(cacheWords, ENTRIES);
    for (; size < wanted; size = Atomics.load(cacheWords, ENTRIES))
      Atomics.compareExchange(cacheWords, ENTRIES, size, wanted);
    if (size !== mask + 1) putsAtThisSize = 0;
    mask = size - 1;
  }

  function report(): void {
    untilReport = PUTS_PER_REPORT;
    misses[thread * CACHE_LINE_PADDING] += PUTS_PER_REPORT;
    putsAtThisSize += PUTS_PER_REPORT * threads;
    growTo(putsAtThisSize > (mask + 1) * TURNOVERS_BEFORE_GROWING ? 2 * (mask + 1) : 0);
  }

  function entryOf(tag: number, first: number, second: number): number {
    return (cacheHash(tag, first, second) & mask) * ENTRY_WORDS;
  }

  function pairOf(tag: number, first: number, second: number, third: number): number {
    return entryOf(tag ^ Math.imul(third, 0x27d4eb2f), first, second) & ~ENTRY_WORDS;
  }

  function read(at: number, tag: number, first: number, second: number): Edge {
    if (words[at] !== first || words[at + 1] !== second) return NO_EDGE;
    const result = words[at + 2];
    return words[at + 3] === checksum(tag, first, second, result) ? result : NO_EDGE;
  }

  function write(at: number, tag: number, first: number, second: number, result: Edge): Edge {
    words[at] = first;
    words[at + 1] = second;
    words[at + 2] = result;
    words[at + 3] = checksum(tag, first, second, result);
    return result;
  }

  return {
    find: (tag, first, second) => read(entryOf(tag, first, second), tag, first, second),
    put(tag, first, second, result) {
      if (--untilReport === 0) report();
      return write(entryOf(tag, first, second), tag, first, second, result);
    },
    prefetch(tag, first, second) {
      prefetchSink[0] = words[entryOf(tag, first, second)];
    },
    findWide(tag, first, second, third) {
      const at = pairOf(tag, first, second, third);
      const result = read(at, tag, first, second);
      return result === read(at + ENTRY_WORDS, checksum(tag, first, second, 0), third, CONTINUED)
        ? result
        : NO_EDGE;
    },
    putWide(tag, first, second, third, result) {
      if (--untilReport === 0) report();
      const at = pairOf(tag, first, second, third);
      write(at + ENTRY_WORDS, checksum(tag, first, second, 0), third, CONTINUED, result);
      return write(at, tag, first, second, result);
    },
    clearShare() {
      const size = Atomics.load(cacheWords, ENTRIES);
      const boundary = (share: number) => Math.floor((size * share) / threads) * ENTRY_WORDS;
      words.fill(0, boundary(thread), boundary(thread + 1));
      putsAtThisSize = 0;
    },
    growTo,
    reset() {
      Atomics.store(cacheWords, ENTRIES, 0);
      misses[thread * CACHE_LINE_PADDING] = 0;
      mask = 1;
      untilReport = PUTS_PER_REPORT;
    },
    addMisses(steps) {
      misses[thread * CACHE_LINE_PADDING] += steps;
    },
    misses: () => misses.reduce((sum, reported) => sum + reported, PUTS_PER_REPORT - untilReport),
  };
}
