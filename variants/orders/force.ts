/**
 * FORCE (Aloul, Markov and Sakallah, "FORCE: A Fast and Easy-To-Implement Variable-Ordering
 * Heuristic"). Each hyperedge pulls its vertices toward its centre of gravity, the vertices are sorted
 * by where they are pulled to, and that is repeated while the total span of the hyperedges shrinks.
 */

const MAX_ROUNDS = 200;
/** The span may grow for a few rounds before it shrinks again. */
const PATIENCE = 5;

export type Hyperedges = readonly (readonly number[])[];

export function totalSpan(positions: ArrayLike<number>, hyperedges: Hyperedges): number {
  let total = 0;
  for (const hyperedge of hyperedges) {
    let first = Infinity;
    let last = -Infinity;
    for (const vertex of hyperedge) {
      first = Math.min(first, positions[vertex]);
      last = Math.max(last, positions[vertex]);
    }
    if (last > first) total += last - first;
  }
  return total;
}

/**
 * Returns the vertices, numbered from 0, in the best order found. It is never worse than their given
 * order.
 */
export function force(vertices: number, hyperedges: Hyperedges): number[] {
  const order = Array.from({ length: vertices }, (_, vertex) => vertex);
  const positions = Int32Array.from(order);
  const pulls = new Float64Array(vertices);
  const degrees = new Int32Array(vertices);
  for (const hyperedge of hyperedges) for (const vertex of hyperedge) degrees[vertex]++;
  let best = { order: [...order], span: totalSpan(positions, hyperedges), round: 0 };
  for (let round = 1; round <= MAX_ROUNDS && round <= best.round + PATIENCE; round++) {
    pulls.fill(0);
    for (const hyperedge of hyperedges) {
      let centre = 0;
      for (const vertex of hyperedge) centre += positions[vertex];
      centre /= hyperedge.length;
      for (const vertex of hyperedge) pulls[vertex] += centre;
    }
    for (let vertex = 0; vertex < vertices; vertex++)
      pulls[vertex] = degrees[vertex] === 0 ? positions[vertex] : pulls[vertex] / degrees[vertex];
    order.sort((a, b) => pulls[a] - pulls[b]);
    order.forEach((vertex, position) => (positions[vertex] = position));
    const span = totalSpan(positions, hyperedges);
    if (span < best.span) best = { order: [...order], span, round };
  }
  return best.order;
}
