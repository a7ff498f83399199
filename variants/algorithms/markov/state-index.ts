/**
 * The position of each state of a set in lexicographic order, as an EV+MDD (Ciardo, "Data Representation
 * and Efficient Solution", Fig. 13). It has the nodes of the set's MDD, and the value of an edge is the
 * number of states under the edges before it. It is read on every sweep, so it lies in arrays of its own,
 * with a table in each node that finds an edge without a search.
 */
import type { Domains } from '../../diagrams/multiway/sets/fixed-domain.ts';
import { type MultiwayStore, type Node, ONE, PLAIN } from '../../diagrams/multiway/store/multiway-store.ts';

export const NO_STATE = -1;

export type StateIndex = ReturnType<typeof createStateIndex>;

export function createStateIndex(store: MultiwayStore, domains: Domains, set: Node) {
  const numbers = new Map([[ONE, 0]]);
  const sizes = [1];
  const [firsts, lows, tables] = [[0, 0], [0], [0, 0]];
  const [ranks, children, offsets, edges]: number[][] = [[], [], [], []];

  function visit(node: Node): number {
    const known = numbers.get(node);
    if (known !== undefined) return known;
    for (let at = store.first(node); at < store.end(node); at += PLAIN) visit(store.childAt(at));
    const low = domains.rank(store.localAt(store.first(node)));
    let size = 0;
    for (let at = store.first(node); at < store.end(node); at += PLAIN) {
      const [rank, child] = [domains.rank(store.localAt(at)), visit(store.childAt(at))];
      while (edges.length < tables[sizes.length] + rank - low) edges.push(NO_STATE);
      edges.push(ranks.push(rank) - 1);
      children.push(child);
      offsets.push(size);
      size += sizes[child];
    }
    firsts.push(ranks.length);
    tables.push(edges.length);
    lows.push(low);
    numbers.set(node, sizes.length);
    return sizes.push(size) - 1;
  }

  const root = visit(set);
  const arrays = [firsts, lows, tables, ranks, children, offsets, edges].map((list) => Int32Array.from(list));
  const [first, low, table, rankAt, childAt, offsetAt, edgeAt] = arrays;
  return {
    root,
    levels: domains.levels,
    states: sizes[root],
    nodes: sizes.length - 1,
    bytes: arrays.reduce((sum, { byteLength }) => sum + byteLength, 0),
    /** The edges of node n are those from `first[n]` to before `first[n + 1]`. */
    first,
    rankAt,
    childAt,
    offsetAt,
    /** Returns the edge of a local state, or NO_STATE. */
    edgeOf: (node: number, rank: number): number => {
      const at = table[node] + rank - low[node];
      return at >= table[node] && at < table[node + 1] ? edgeAt[at] : NO_STATE;
    },
  };
}
