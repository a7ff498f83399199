import type { Cnf } from '../../problems/cnf.ts';
import { codeOf } from '../sat/model.ts';

/** For the code of each literal, lists the positions of the clauses that hold it. */
export function listOccurrences({ variables, clauses }: Cnf): number[][] {
  const occurrences = Array.from({ length: 2 * variables + 2 }, (): number[] => []);
  clauses.forEach((clause, at) => {
    for (const literal of clause) occurrences[codeOf(literal)].push(at);
  });
  return occurrences;
}
