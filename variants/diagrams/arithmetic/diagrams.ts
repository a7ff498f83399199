/** A multi-terminal or edge-valued algebra, extended with the operations that only read or free nodes. */
import type { Algebra, Encoding } from './algebra.ts';
import type { Bounds } from './bounds.ts';
import { type Diagram, type Graph, terminalValue } from './graph.ts';
import { drawPicture } from './picture.ts';
import { summarize } from './summary.ts';

export interface Diagrams extends Encoding<Diagram> {
  readonly graph: Graph;
  /** Returns the cofactor on one branch of `level`, which must be at or above the function's node. */
  readonly cofactor: (f: Diagram, level: number, branch: number) => Diagram;
}

interface Cache {
  readonly clear: () => void;
  readonly reset: () => void;
  readonly misses: () => number;
}

export function completeAlgebra(
  algebra: Omit<Algebra<Diagram>, 'constantOf'>,
  graph: Graph,
  bounds: Bounds,
  cache: Cache,
): Diagrams {
  const { store, values } = graph;
  const nodesOf = (functions: readonly Diagram[]) => functions.map(({ node }) => node);
  return {
    ...algebra,
    graph,
    constantOf: ({ constant, node }) =>
      store.level(node) === 0 ? values.exact(values.plus(constant, terminalValue(store, node))) : undefined,
    cofactor: ({ constant, node }, level, branch) => ({
      constant: values.plus(constant, graph.weight(node, level, branch)),
      node: graph.child(node, level, branch),
    }),
    collectGarbage(live) {
      if (!store.collectionIsDue()) return;
      cache.clear();
      bounds.forget();
      store.collect(nodesOf(live()));
    },
    summary: (f) => summarize(graph, bounds, f),
    size(functions) {
      let nodes = 0;
      store.reach(nodesOf(functions), (node) => (nodes += Math.sign(store.level(node))));
      return nodes;
    },
    picture: (f, inputs) => drawPicture(graph, f, inputs),
    counters: () => ({ ...store.counters(), cacheMisses: cache.misses() }),
    clear() {
      cache.reset();
      bounds.forget();
      store.clear();
      values.clear();
    },
  };
}
