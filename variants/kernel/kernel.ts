/**
 * The kernel under every binary diagram: a node store, an operation cache sized to match it, a
 * mark-and-sweep collector and the counters.
 *
 * Collection happens only where an algorithm asks for it and names the edges that it still needs, so
 * operations protect nothing. It is due after a number of nodes, never after a time, so runs repeat.
 */
import type { Edge } from './edge.ts';
import { createNodeStore, type NodeStore } from './node-store.ts';
import { createOperationCache, type OperationCache } from './operation-cache.ts';
import { reachable } from './reachable.ts';

export const DEFAULT_MAX_NODES = 1 << 24;
export const FIRST_COLLECTION = 1 << 15;
/** The next collection is due when the store holds this many times the nodes that survived the last. */
export const HEADROOM = 3;
/** Survivors beyond this many get one share less, since memory is by then scarcer than time. */
const MANY_NODES = 1 << 22;
const BUCKETS_PER_CACHE_ENTRY = 4;
const SMALL_CACHE = 1 << 16;

export interface KernelOptions {
  /** The most nodes that the store may hold. Address space is reserved for them; memory is not. */
  readonly maxNodes?: number;
}

export type KernelCounters = {
  /** The most nodes that the store held at once, garbage included. */
  readonly peakNodes: number;
  readonly createdNodes: number;
  readonly collections: number;
  readonly cacheMisses: number;
  readonly bytesPerSlot: number;
};

export interface Kernel {
  readonly store: NodeStore;
  readonly cache: OperationCache;
  readonly collectionIsDue: () => boolean;
  /** Frees all nodes that `roots` do not reach. Every other edge is invalid afterwards. */
  readonly collect: (roots: Iterable<Edge>) => void;
  /** The number of nonterminal nodes that `roots` reach. */
  readonly size: (roots: Iterable<Edge>) => number;
  readonly counters: () => KernelCounters;
  /** Back to the state of a new kernel: no nodes, no cached results, small tables, counters at zero. */
  readonly clear: () => void;
}

export function createKernel(flagBits: number, { maxNodes = DEFAULT_MAX_NODES }: KernelOptions = {}): Kernel {
  const cache = createOperationCache();
  const store = createNodeStore(flagBits, maxNodes, (buckets) => {
    cache.growTo(Math.max(Math.min(buckets, SMALL_CACHE), buckets / BUCKETS_PER_CACHE_ENTRY));
  });
  const start = () => ({
    dueAt: Math.min(FIRST_COLLECTION, maxNodes / 2),
    peak: 0,
    freed: 0,
    collections: 0,
  });
  let state = start();

  function collect(roots: Iterable<Edge>): void {
    const { marks, count } = reachable(store, roots);
    state.peak = Math.max(state.peak, store.held());
    state.freed += store.held() - count;
    state.collections++;
    const roomy = count * HEADROOM - Math.max(0, count - MANY_NODES);
    // Near the end of the store, collect before the rest of it is used up.
    state.dueAt = Math.min(Math.max(state.dueAt, roomy), (count + maxNodes) / 2);
    cache.clear();
    store.sweep(marks, state.dueAt);
  }

  return {
    store,
    cache,
    collectionIsDue: () => store.held() >= state.dueAt,
    collect,
    size: (roots) => reachable(store, roots).count,
    counters: () => ({
      peakNodes: Math.max(state.peak, store.held()),
      createdNodes: state.freed + store.held(),
      collections: state.collections,
      cacheMisses: cache.misses(),
      bytesPerSlot: store.bytesPerSlot(),
    }),
    clear() {
      cache.reset();
      store.clear();
      state = start();
    },
  };
}
