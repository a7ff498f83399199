/**
 * The kernel under every binary diagram: a node store, an operation cache sized to match it, a
 * mark-and-sweep collector and the counters.
 *
 * Collection happens only where an algorithm asks for it and names the edges that it still needs, so
 * operations protect nothing.
 */
import { binaryThresholds, CollectionSchedule } from './collection-schedule.ts';
import type { Edge } from './edge.ts';
import { createNodeStore, type NodeStore, type OwnedStore } from './node-store.ts';
import { cacheSizeFor, createOperationCache, type OperationCache } from './operation-cache.ts';
import { reachable } from './reachable.ts';

export const DEFAULT_MAX_NODES = 1 << 24;

export interface KernelOptions {
  /**
   * The capacity of the store. Address space is reserved for this many nodes, but memory is used only as
   * they are created.
   */
  readonly maxNodes?: number;
}

export type KernelCounters = {
  /** The largest number of nodes that the store held at once, garbage included. */
  readonly peakNodes: number;
  /** The bytes of those nodes and of the unique table, which never shrinks. */
  readonly peakBytes: number;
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
  /** Abandons any operation that would make the store hold more nodes. Not every kernel can. */
  readonly limitNodes?: OwnedStore['limitNodes'];
  /** The number of nonterminal nodes that `roots` reach. */
  readonly size: (roots: Iterable<Edge>) => number;
  readonly counters: () => KernelCounters;
  /** Resets the kernel: no nodes, no cached results, small tables, and counters at zero. */
  readonly clear: () => void;
}

export function readCounters(
  store: NodeStore,
  cache: { misses: () => number },
  schedule: CollectionSchedule,
): KernelCounters {
  const counters = schedule.counters(store.held());
  return {
    ...counters,
    peakBytes: store.bytesOf(counters.peakNodes),
    cacheMisses: cache.misses(),
    bytesPerSlot: store.bytesPerSlot(),
  };
}

export function createKernel(flagBits: number, { maxNodes = DEFAULT_MAX_NODES }: KernelOptions = {}): Kernel {
  const cache = createOperationCache();
  const store = createNodeStore(flagBits, maxNodes, (room) => {
    cache.growTo(cacheSizeFor(room));
  });
  let schedule = new CollectionSchedule(binaryThresholds(maxNodes));

  function collect(roots: Iterable<Edge>): void {
    const { marks, count } = reachable(store, roots);
    schedule.record(store.held(), count);
    cache.clear();
    store.sweep(marks, schedule.dueAt);
  }

  return {
    store,
    cache,
    collectionIsDue: () => store.held() >= schedule.dueAt,
    collect,
    limitNodes: store.limitNodes,
    size: (roots) => reachable(store, roots).count,
    counters: () => readCounters(store, cache, schedule),
    clear() {
      cache.reset();
      store.clear();
      schedule = new CollectionSchedule(binaryThresholds(maxNodes));
    },
  };
}
