/**
 * Multi-terminal MDDs: sets whose paths end in a terminal for each value (Ciardo, Zhao and Jin, "Ten
 * Years of Saturation", section 3.3). A terminal is a node of level 0 whose only edge holds the value,
 * so terminals are shared and collected like any node. Their minimum is the union of `sets.ts`.
 */
import { NO_EDGE } from '../../../kernel/edge.ts';
import { INCREMENT, PAINT } from '../store/cache-tags.ts';
import type { MultiwayKernel } from '../store/kernel.ts';
import { EMPTY, type Node, ONE, PLAIN } from '../store/multiway-store.ts';

export function createMtmdd({ store, cache }: MultiwayKernel) {
  const { level, first, end, localAt, childAt, open, push, close } = store;

  function terminal(value: number): Node {
    const base = open();
    push(value, EMPTY);
    return close(0, base, PLAIN);
  }

  /** Replaces each terminal of `node`, either by `paint` or by the next higher terminal. */
  function relabel(tag: typeof PAINT | typeof INCREMENT, node: Node, paint: Node): Node {
    if (node === EMPTY) return EMPTY;
    if (level(node) === 0) return tag === PAINT ? paint : terminal(localAt(first(node)) + 1);
    const known = cache.find(tag, node, paint);
    if (known !== NO_EDGE) return known;
    const base = open();
    for (let at = first(node); at < end(node); at += PLAIN)
      push(localAt(at), relabel(tag, childAt(at), paint));
    return cache.put(tag, node, paint, close(level(node), base, PLAIN));
  }

  return {
    /** Returns the function that is `value` on `set` and infinite elsewhere. */
    constantOn: (set: Node, value: number): Node => relabel(PAINT, set, terminal(value)),
    increment: (node: Node): Node => relabel(INCREMENT, node, EMPTY),
    support: (node: Node): Node => relabel(PAINT, node, ONE),
  };
}
