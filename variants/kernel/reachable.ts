import { type Edge, TERMINALS } from './edge.ts';
import type { NodeStore } from './node-store.ts';

export interface Reachable {
  /** Holds 1 at the index of each terminal, and of each node that the roots reach. */
  readonly marks: Uint8Array;
  /** The number of marked nonterminal nodes. */
  readonly count: number;
}

/** Marks the nodes below `roots`. The stack is explicit, so any depth is safe. */
export function reachable(store: NodeStore, roots: Iterable<Edge>): Reachable {
  const { index, low, high } = store;
  const marks = new Uint8Array(store.extent()).fill(1, 0, TERMINALS);
  const pending = Array.from(roots);
  let count = 0;
  for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
    while (marks[index(edge)] === 0) {
      marks[index(edge)] = 1;
      count++;
      pending.push(high(edge));
      edge = low(edge);
    }
  }
  return { marks, count };
}

/** Returns an edge to each node that has no parent. Together they reach the whole store, garbage included. */
export function listOrphans({ index, label, low, high, extent }: NodeStore, flagBits: number): Edge[] {
  const hasParent = new Uint8Array(extent());
  const held: Edge[] = [];
  for (let node = TERMINALS; node < hasParent.length; node++) {
    const edge = node << flagBits;
    if (label(edge) < 0) continue;
    held.push(edge);
    hasParent[index(low(edge))] = hasParent[index(high(edge))] = 1;
  }
  return held.filter((edge) => hasParent[index(edge)] === 0);
}
