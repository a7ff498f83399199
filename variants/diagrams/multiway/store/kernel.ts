/**
 * The kernel under every multiway diagram: a store, the operation cache, the memo of firings, a
 * mark-and-sweep collector and the counters. As in the binary kernel, collection happens only where an
 * algorithm asks for it and names its roots, and is triggered by the size of the store, never by the
 * clock.
 */
import { CollectionSchedule, HEADROOM } from '../../../kernel/collection-schedule.ts';
import { TERMINALS } from '../../../kernel/edge.ts';
import type { KernelOptions } from '../../../kernel/kernel.ts';
import { createOperationCache } from '../../../kernel/operation-cache.ts';
import { createFiringMemo } from './firing-memo.ts';
import { countBytes, createMultiwayStore, type Node } from './multiway-store.ts';

const DEFAULT_MAX_NODES = 1 << 22;
/** Nodes differ in size, so collections are scheduled by bytes. */
const FIRST_COLLECTION_BYTES = 1 << 21;
/**
 * A collection clears the cache, which breadth-first search relies on from one round to the next. So up to
 * this size the threshold doubles with each collection, however few nodes survived.
 */
const SMALL_STORE_BYTES = 1 << 26;

const BYTES_PER_CACHE_ENTRY = 64;

export interface MultiwayKernelOptions extends KernelOptions {
  readonly firstCollectionBytes?: number;
}

export type MultiwayKernel = ReturnType<typeof createMultiwayKernel>;

export function createMultiwayKernel({
  maxNodes = DEFAULT_MAX_NODES,
  firstCollectionBytes = FIRST_COLLECTION_BYTES,
}: MultiwayKernelOptions = {}) {
  const store = createMultiwayStore(maxNodes);
  const cache = createOperationCache();
  const memo = createFiringMemo();
  const { first, end, width, childAt, level, bytes } = store;
  const start = () => ({
    schedule: new CollectionSchedule({
      first: firstCollectionBytes,
      capacity: store.maxBytes,
      next: (survived, dueAt) => Math.max(Math.min(2 * dueAt, SMALL_STORE_BYTES), HEADROOM * survived),
    }),
    cacheEntries: 1 << 10,
    peakBytes: 0,
  });
  let state = start();

  /** The stack is explicit, so any depth is safe. */
  function mark(marks: Uint8Array, pending: Node[]): Uint8Array {
    for (const root of pending) marks[root] = 1;
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      for (let at = first(node), step = width(node), last = end(node); at < last; at += step) {
        const child = childAt(at);
        if (marks[child] === 1) continue;
        marks[child] = 1;
        pending.push(child);
      }
    }
    return marks;
  }

  const reachable = (roots: Iterable<Node>) =>
    mark(new Uint8Array(store.extent()).fill(1, 0, TERMINALS), [...new Set(roots)]);

  /**
   * Frees all nodes that `roots` do not reach. The memoized results of firings on live nodes are kept too,
   * since saturation needs them repeatedly.
   */
  function collect(roots: Iterable<Node>): void {
    const marks = reachable(roots);
    const results: Node[] = [];
    memo.retain((node, result) => {
      if (marks[node] === 1 && marks[result] === 0) results.push(result);
      return marks[node] === 1;
    });
    const held = store.held();
    state.peakBytes = Math.max(state.peakBytes, bytes());
    store.sweep(mark(marks, results));
    cache.clear();
    state.schedule.record(held, store.held(), bytes());
  }

  return {
    store,
    cache,
    memo,
    maxNodes,
    /** This also grows the cache along with the store. */
    collectionIsDue: (): boolean => {
      const held = bytes();
      while (held > state.cacheEntries * BYTES_PER_CACHE_ENTRY) cache.growTo((state.cacheEntries *= 2));
      return held >= state.schedule.dueAt;
    },
    collect,
    /** Counts the nonterminal nodes that `roots` reach, and their bytes. */
    size: (roots: Iterable<Node>) => {
      let [finalNodes, edgeWords] = [0, 0];
      reachable(roots).forEach((isMarked, node) => {
        if (isMarked === 0 || level(node) === 0) return;
        finalNodes++;
        edgeWords += end(node) - first(node);
      });
      return { finalNodes, finalBytes: countBytes(finalNodes, edgeWords) };
    },
    counters: () => ({
      ...state.schedule.counters(store.held()),
      peakBytes: Math.max(state.peakBytes, bytes()),
      cacheMisses: cache.misses() + memo.misses(),
    }),
    clear: (): void => {
      store.clear();
      cache.reset();
      memo.clear();
      state = start();
    },
  };
}
