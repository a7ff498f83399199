/**
 * Sloan's order of the vertices of a graph (Sloan, "An Algorithm for Profile and Wavefront Reduction of Sparse
 * Matrices"). It walks from one end of the graph to the other. At each step it takes the vertex that adds the
 * fewest others to the front, and among those prefers the ones that are far from the other end.
 */
import type { Hyperedges } from './force.ts';

/** The weight of a vertex that joins the front, relative to one step of distance from the end. */
const FRONT_WEIGHT = 2;

type Graph = readonly (readonly number[])[];

/** Returns the distance of each vertex that `root` reaches, the nearest first. */
function measureDistances(graph: Graph, root: number): Map<number, number> {
  const distances = new Map([[root, 0]]);
  for (const [vertex, distance] of distances)
    for (const other of graph[vertex]) if (!distances.has(other)) distances.set(other, distance + 1);
  return distances;
}

/** Finds two vertices in the component of `root` that are far apart: a start, and the distances from an end. */
function findEnds(graph: Graph, root: number): [start: number, distances: Map<number, number>] {
  for (let [end, longest] = [root, -1]; ;) {
    const distances = measureDistances(graph, end);
    const [start, length] = [...distances].reduce((a, b) =>
      b[1] > a[1] || (b[1] === a[1] && graph[b[0]].length < graph[a[0]].length) ? b : a,
    );
    if (length <= longest) return [start, distances];
    [end, longest] = [start, length];
  }
}

/** The vertices of a hyperedge are all neighbours, so the work grows with the square of its size. */
export function sloan(vertices: number, hyperedges: Hyperedges): number[] {
  const neighbours = Array.from({ length: vertices }, () => new Set<number>());
  for (const hyperedge of hyperedges)
    for (const vertex of hyperedge)
      for (const other of hyperedge) if (other !== vertex) neighbours[vertex].add(other);
  const graph = neighbours.map((others) => [...others]);
  const order = new Set<number>();
  const priorities = new Int32Array(vertices);
  const hasJoined = new Uint8Array(vertices);
  const candidates = new Set<number>();

  function joinFront(vertex: number): void {
    if (hasJoined[vertex] === 1) return;
    hasJoined[vertex] = 1;
    for (const other of [vertex, ...graph[vertex]]) {
      priorities[other] += FRONT_WEIGHT;
      if (!order.has(other)) candidates.add(other);
    }
  }

  for (let root = 0; root < vertices; root++) {
    if (order.has(root)) continue;
    const [start, distances] = findEnds(graph, root);
    for (const [vertex, distance] of distances)
      priorities[vertex] = distance - FRONT_WEIGHT * (graph[vertex].length + 1);
    for (candidates.add(start); candidates.size > 0;) {
      let next = -1;
      for (const vertex of candidates) if (next < 0 || priorities[vertex] > priorities[next]) next = vertex;
      candidates.delete(next);
      order.add(next);
      [next, ...graph[next]].forEach(joinFront);
    }
  }
  return [...order];
}
