/**
 * Partitions clauses into parts that share few variables. FORCE orders the variables, and that order is
 * cut into equal pieces. Then each variable moves to the piece with most of its neighbours, while that has
 * room. A clause joins the piece that holds most of its variables.
 */
import { force } from '../../orders/force.ts';
import type { Cnf } from '../../problems/cnf.ts';
import { listOccurrences } from './occurrences.ts';

const PASSES = 4;
/** A piece may grow to this multiple of the average size. */
const IMBALANCE = 1.2;

export function partition(cnf: Cnf, count: number): Cnf['clauses'][] {
  const { variables, clauses } = cnf;
  const scopes = clauses.map((clause) => clause.map((literal) => Math.abs(literal) - 1));
  const occurrences = listOccurrences(cnf);
  const pieces = new Int32Array(variables);
  const sizes = new Int32Array(count);
  force(variables, scopes).forEach(
    (vertex, at) => sizes[(pieces[vertex] = Math.floor((at * count) / variables))]++,
  );

  const votes = new Int32Array(count);
  function majorityPiece(voters: readonly (readonly number[])[], incumbent: number): number {
    votes.fill(0);
    for (const scope of voters) for (const vertex of scope) votes[pieces[vertex]]++;
    let best = incumbent;
    for (let piece = 0; piece < count; piece++) if (votes[piece] > votes[best]) best = piece;
    return best;
  }

  const around = Array.from(pieces, (_, vertex) =>
    [...occurrences[2 * vertex + 2], ...occurrences[2 * vertex + 3]].map((at) => scopes[at]),
  );
  for (let pass = 0; pass < PASSES; pass++) {
    pieces.forEach((from, vertex) => {
      const to = majorityPiece(around[vertex], from);
      if (sizes[to] >= (IMBALANCE * variables) / count) return;
      pieces[vertex] = to;
      sizes[from]--;
      sizes[to]++;
    });
  }
  const parts = Array.from({ length: count }, (): (readonly number[])[] => []);
  clauses.forEach((clause, at) => parts[majorityPiece([scopes[at]], 0)].push(clause));
  return parts;
}
