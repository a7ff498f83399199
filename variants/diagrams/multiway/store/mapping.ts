/** Building blocks for operations that pass over a set once, and so do not need the operation cache. */
import { EMPTY, type MultiwayStore, type Node, ONE, PLAIN } from './multiway-store.ts';

export function createMapping({
  level: levelOf,
  first,
  end,
  localAt,
  childAt,
  open,
  push,
  close,
}: MultiwayStore) {
  return {
    /**
     * Rebuilds `node` with each child replaced by `below` of it. It can also move the node to `level`, and
     * shift its local states by `shift`.
     */
    mapChildren: (
      node: Node,
      below: (local: number, child: Node) => Node,
      level = levelOf(node),
      shift = 0,
    ): Node => {
      const draft = open();
      for (let at = first(node); at < end(node); at += PLAIN) {
        const child = below(localAt(at), childAt(at));
        if (child !== EMPTY) push(localAt(at) + shift, child);
      }
      return close(level, draft, PLAIN);
    },
    /**
     * Memoizes a recursion that maps each terminal to itself. No collection may happen while it is in use.
     */
    memoize: (compute: (node: Node, recur: (node: Node) => Node) => Node): ((node: Node) => Node) => {
      const results = new Map([EMPTY, ONE].map((terminal) => [terminal, terminal]));
      return function recur(node: Node): Node {
        const result = results.get(node) ?? compute(node, recur);
        results.set(node, result);
        return result;
      };
    },
  };
}
