/** Visits the nodes of a diagram as they are stored, for counting and drawing them. */
import { type Edge, TERMINALS } from '../../kernel/edge.ts';
import type { NodeStore } from '../../kernel/node-store.ts';
import type { Rule } from './rule.ts';

interface Seen {
  has(index: number): boolean;
  add(index: number): unknown;
}

/** Creates a mark array for visiting a large part of the store, where a `Set` would be slow or overflow. */
export function createMarks(store: NodeStore): Seen {
  const marks = new Uint8Array(store.extent());
  return { has: (index) => marks[index] === 1, add: (index) => (marks[index] = 1) };
}

/** Calls `visit` with an edge to each nonterminal node below `roots`, once. */
export function forEachNode(
  store: NodeStore,
  rule: Rule,
  roots: Iterable<Edge>,
  visit: (node: Edge) => void,
  seen: Seen = new Set(),
): void {
  const pending = Array.from(roots);
  for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
    const node = rule.target?.(edge) ?? edge;
    const index = store.index(node);
    if (index < TERMINALS || seen.has(index)) continue;
    seen.add(index);
    visit(node);
    pending.push(store.high(node), store.low(node));
  }
}
