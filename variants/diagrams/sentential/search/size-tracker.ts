/**
 * Counts the elements under a list of edges that keeps changing. Nodes are reference-counted, so a change
 * costs only the nodes that are added or removed, and the rest of a large subtree is not walked again.
 */
import type { Edge } from '../../../kernel/edge.ts';
import type { SententialStore } from '../sentential-store.ts';

/**
 * Replaces the tracked edges, and returns their number of elements. Track an empty list before the store
 * is collected.
 */
export type SizeTracker = (edges: readonly Edge[]) => number;

export function createSizeTracker(store: SententialStore): SizeTracker {
  const { isTag, core, length, prime, sub, index } = store;
  const references = new Int32Array(store.maxIndices);
  let tracked: readonly Edge[] = [];
  let size = 0;

  /** Adds a reference, and returns the number of elements that become reachable. */
  function enter(f: Edge): number {
    const edge = isTag(f) ? core(f) : f;
    const own = length(edge);
    if (own === 0 || references[index(edge)]++ > 0) return 0;
    let elements = own;
    for (let at = 0; at < own; at++) elements += enter(prime(edge, at)) + enter(sub(edge, at));
    return elements;
  }

  function leave(f: Edge): number {
    const edge = isTag(f) ? core(f) : f;
    const own = length(edge);
    if (own === 0 || --references[index(edge)] > 0) return 0;
    let elements = own;
    for (let at = 0; at < own; at++) elements += leave(prime(edge, at)) + leave(sub(edge, at));
    return elements;
  }

  return (edges) => {
    for (const edge of edges) size += enter(edge);
    for (const edge of tracked) size -= leave(edge);
    tracked = edges;
    return size;
  };
}
