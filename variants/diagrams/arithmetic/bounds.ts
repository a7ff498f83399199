/**
 * The least and the greatest value below each node. They are computed on first use, in time linear in the
 * nodes.
 */
import type { Node } from './arithmetic-store.ts';
import { type Graph, terminalValue } from './graph.ts';
import type { Value } from './values.ts';

export interface Bounds {
  readonly least: (node: Node) => Value;
  readonly greatest: (node: Node) => Value;
  /** This must be called before the store frees nodes. */
  readonly forget: () => void;
}

export function createBounds({ store, values, branches, child, weight }: Graph): Bounds {
  const known = new Uint8Array(store.capacity);
  const lows = new Int32Array(store.capacity);
  const highs = new Int32Array(store.capacity);

  function compute(node: Node): Node {
    if (known[node] === 1) return node;
    known[node] = 1;
    const level = store.level(node);
    if (level === 0) lows[node] = highs[node] = terminalValue(store, node);
    for (let branch = 0; level > 0 && branch < branches(level); branch++) {
      const below = compute(child(node, level, branch));
      const low = values.plus(weight(node, level, branch), lows[below]);
      const high = values.plus(weight(node, level, branch), highs[below]);
      if (branch === 0 || values.isLess(low, lows[node])) lows[node] = low;
      if (branch === 0 || values.isLess(highs[node], high)) highs[node] = high;
    }
    return node;
  }

  return {
    least: (node) => lows[compute(node)],
    greatest: (node) => highs[compute(node)],
    forget: () => void known.fill(0, 0, store.extent()),
  };
}
