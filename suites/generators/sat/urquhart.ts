/**
 * Tseitin's parity formula on an expander, which Urquhart showed to be hard for resolution. The graph is
 * Margulis's: two copies of an N×N torus, each point of the first joined to five of the second. Each edge
 * is a variable, and each vertex fixes the parity of its edges. One vertex is odd, yet every edge has
 * two ends. Urquhart also chains the vertices of each side, which is left out here.
 */
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { type Family, range } from '../family.ts';
import { parityClauses } from './parity-clauses.ts';

function formula(side: number): Cnf {
  const points = side * side;
  const edgesAt = range(2 * points).map((): number[] => []);
  let variables = 0;
  for (const point of range(points)) {
    const [x, y] = [Math.floor(point / side), point % side];
    for (const [toX, toY] of [
      [x, y],
      [x + 1, y],
      [x, y + 1],
      [x, x + y],
      [side - y, x],
    ]) {
      edgesAt[point].push(++variables);
      edgesAt[points + (toX % side) * side + (toY % side)].push(variables);
    }
  }
  return {
    type: 'cnf',
    variables,
    clauses: edgesAt.flatMap((edges, vertex) => parityClauses(edges, vertex === 0)),
  };
}

export const urquhart: Family = {
  name: 'urquhart',
  summary: 'contradictory parities on an expander graph with 5N² edges',
  sizes: { min: 1, max: 100 },
  tasks: { sat: { problem: formula, answer: () => ({ satisfiable: false }), knownBy: 'a parity argument' } },
};
