/** Searches in a directed graph that is stored in two arrays. */

/** A flag for each vertex. */
export type Flags = Uint8Array;

/** The neighbours of a vertex are in `others`, from its entry in `starts` up to the next entry. */
export interface Adjacency {
  readonly starts: Int32Array;
  readonly others: Int32Array;
}

export function reverseGraph({ starts, others }: Adjacency, size: number): Adjacency {
  const edges = starts[size];
  const ends = new Int32Array(size + 1);
  for (let at = 0; at < edges; at++) ends[others[at]]++;
  for (let vertex = 1; vertex <= size; vertex++) ends[vertex] += ends[vertex - 1];
  const sources = new Int32Array(edges);
  for (let vertex = 0; vertex < size; vertex++) {
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) sources[--ends[others[at]]] = vertex;
  }
  return { starts: ends, others: sources };
}

/** Returns the vertices of `within` in depth-first postorder. */
function postorder({ starts, others }: Adjacency, within: Flags): number[] {
  const order: number[] = [];
  const unseen = within.slice();
  const positions = starts.slice();
  for (let root = 0; root < within.length; root++) {
    if (unseen[root] === 0) continue;
    unseen[root] = 0;
    for (const path = [root]; path.length > 0;) {
      const vertex = path[path.length - 1];
      if (positions[vertex] === starts[vertex + 1]) {
        order.push(vertex);
        path.pop();
        continue;
      }
      const other = others[positions[vertex]++];
      if (unseen[other] === 1) path.push(other);
      unseen[other] = 0;
    }
  }
  return order;
}

/** Extends `found` by the vertices of `open` that it leads to through `open`, and takes them out of `open`. */
export function searchFrom({ starts, others }: Adjacency, found: number[], open: Flags): number[] {
  for (let next = 0; next < found.length; next++) {
    for (let at = starts[found[next]]; at < starts[found[next] + 1]; at++) {
      if (open[others[at]] === 1) found.push(others[at]);
      open[others[at]] = 0;
    }
  }
  return found;
}

/** Yields the strongly connected components among the vertices of `within`, by Kosaraju's two searches. */
export function* findComponents(forward: Adjacency, backward: Adjacency, within: Flags): Generator<number[]> {
  const open = within.slice();
  for (const root of postorder(forward, within).reverse()) {
    if (open[root] === 0) continue;
    open[root] = 0;
    yield searchFrom(backward, [root], open);
  }
}
