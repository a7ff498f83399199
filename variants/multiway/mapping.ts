/** For operations that pass over a set once, and so need no place in the operation cache. */
import { EMPTY, type MultiwayStore, type Node, ONE, PLAIN } from './node-store.ts';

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
    /** `node` with each child replaced by `below` of it; also moved to `level`, its local states by `shift`. */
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
    /** Takes the terminals to themselves, and computes each other node once. No collection may come between. */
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
