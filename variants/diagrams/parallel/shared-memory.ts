/**
 * The memory that the threads of a parallel kernel share. It is plain data, so it can be sent to a thread.
 */
import { TERMINALS } from '../../kernel/edge.ts';
import { DEFAULT_MAX_NODES } from '../../kernel/kernel.ts';
import { MAX_SLOTS, powerOfTwoAbove } from '../../kernel/node-store.ts';
import { MAX_ENTRIES } from '../../kernel/operation-cache.ts';

/**
 * The number of words in two cache lines. Words that different threads write are this far apart, to avoid
 * false sharing.
 */
export const CACHE_LINE_PADDING = 32;
export const NODE_WORDS = 4;
export const ENTRY_WORDS = 4;
export const TASK_WORDS = 8;
/** No operation keeps more than this many tasks waiting per level. */
const TASKS_PER_LEVEL = 8;
const SPARE_TASKS = 1 << 12;
const MESSAGE_CHARACTERS = 200;

/** Tests make these sizes tiny, so that rare events happen all the time. */
export interface Sizes {
  readonly maxNodes: number;
  /** This and `maxCacheEntries` must be powers of two. */
  readonly firstBuckets: number;
  readonly maxCacheEntries: number;
  /** The number of store slots that a thread claims at a time. */
  readonly regionSlots: number;
  /** The number of tasks that a thread spawns between two polls for the other threads' requests. */
  readonly spawnsPerPoll: number;
}

const DEFAULT_SIZES: Sizes = {
  maxNodes: DEFAULT_MAX_NODES,
  firstBuckets: 1 << 12,
  maxCacheEntries: MAX_ENTRIES,
  regionSlots: 1 << 9,
  spawnsPerPoll: 1 << 7,
};

export interface SharedMemory extends Sizes {
  readonly variables: number;
  readonly threads: number;
  readonly nodes: Int32Array;
  /** Holds 1 for each slot that has a node. */
  readonly occupied: Uint8Array;
  /** For each node, the parent that is found through its parent slot. */
  readonly parents: Int32Array;
  readonly buckets: Int32Array;
  readonly entries: Int32Array;
  /** For each thread, its stack of tasks. */
  readonly stacks: readonly Int32Array[];
  /** The task that each thread offers for stealing, one padded entry per thread. */
  readonly offers: Int32Array;
  /**
   * The number of nodes that each thread has created since the last collection, one padded entry per
   * thread.
   */
  readonly made: Int32Array;
  /** The number of results that each thread has cached, one padded entry per thread. */
  readonly misses: Float64Array;
  /** The control words of the team, the store and the cache. Each module defines its own offsets. */
  readonly teamWords: Int32Array;
  readonly storeWords: Int32Array;
  readonly cacheWords: Int32Array;
  /** The error message of the first thread that failed. */
  readonly message: Uint16Array;
}

/** Reserves everything at full size. The operating system maps pages on first use. */
export function reserveSharedMemory(
  variables: number,
  threads: number,
  given: Partial<Sizes> = {},
): SharedMemory {
  const sizes = { ...DEFAULT_SIZES, ...given };
  const slots = Math.min(TERMINALS + sizes.maxNodes + threads * sizes.regionSlots, MAX_SLOTS);
  const words = (length: number) => new Int32Array(new SharedArrayBuffer(4 * length));
  // Half of a stack is for a thread's own work, and half for what it steals while it waits.
  const tasks = 2 * (TASKS_PER_LEVEL * variables + SPARE_TASKS);
  return {
    variables,
    threads,
    ...sizes,
    nodes: words(slots * NODE_WORDS),
    occupied: new Uint8Array(words(Math.ceil(slots / 4)).buffer),
    parents: words(slots),
    buckets: words(Math.max(sizes.firstBuckets, powerOfTwoAbove(slots))),
    entries: words(sizes.maxCacheEntries * ENTRY_WORDS),
    stacks: Array.from({ length: threads }, () => words(tasks * TASK_WORDS)),
    offers: words(threads * CACHE_LINE_PADDING),
    made: words(threads * CACHE_LINE_PADDING),
    misses: new Float64Array(words(2 * threads * CACHE_LINE_PADDING).buffer),
    teamWords: words(CACHE_LINE_PADDING),
    storeWords: words(CACHE_LINE_PADDING),
    cacheWords: words(CACHE_LINE_PADDING),
    message: new Uint16Array(new SharedArrayBuffer(2 * MESSAGE_CHARACTERS)),
  };
}
