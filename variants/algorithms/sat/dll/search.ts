/**
 * The backtracking search of Davis, Logemann and Loveland, as Aloul, Mneimneh and Sakallah run it in
 * "ZBDD-Based Backtrack Search SAT Solver": unit propagation, no learning, and a fixed order of decisions,
 * the most frequent literal first.
 *
 * Unit propagation ends in the same assignment, or in a conflict, in whatever order it is done. So the
 * decisions and conflicts are the same over every clause store.
 */
import type { Cnf } from '../../../problems/cnf.ts';
import { codeOf, type Model, TRUE, UNASSIGNED } from '../model.ts';
import { type ClauseStore, Trail } from './clause-store.ts';

export interface Search {
  readonly model: Model | undefined;
  /** Trying the other value of a decision does not count as a new decision. */
  readonly decisions: number;
  readonly conflicts: number;
}

function literalsByFrequency({ variables, clauses }: Cnf): Int32Array {
  const occurrences = new Int32Array(2 * variables + 2);
  for (const clause of clauses) for (const literal of clause) occurrences[codeOf(literal)]++;
  const preferred: number[] = [];
  for (let positive = 2; positive < occurrences.length; positive += 2) {
    const literal = occurrences[positive] >= occurrences[positive ^ 1] ? positive : positive ^ 1;
    if (occurrences[literal] > 0) preferred.push(literal);
  }
  return Int32Array.from(preferred.sort((a, b) => occurrences[b] - occurrences[a]));
}

/** `cnf` must be normalized, and `store` must be a new store of its clauses. */
export function search(cnf: Cnf, store: ClauseStore): Search {
  const trail = new Trail(cnf.variables);
  const { values, literals } = trail;
  const order = literalsByFrequency(cnf);
  /** For each decision whose other value is untried, its position in the order and on the trail. */
  const openChoices = new Int32Array(order.length);
  const openSizes = new Int32Array(order.length);
  let open = 0;
  let decisions = 0;
  let conflicts = 0;
  let propagated = 0;
  let choice = 0;
  let isConsistent = cnf.clauses.every(
    (clause) => clause.length > 1 || (clause.length === 1 && trail.imply(codeOf(clause[0]))),
  );

  for (;;) {
    while (isConsistent && propagated < trail.size)
      isConsistent = store.propagate(literals[propagated++] ^ 1, trail);
    if (isConsistent) {
      while (choice < order.length && values[order[choice]] !== UNASSIGNED) choice++;
      if (choice === order.length) break;
      decisions++;
      openChoices[open] = choice;
      openSizes[open++] = trail.size;
      trail.imply(order[choice]);
    } else {
      conflicts++;
      if (open === 0) return { model: undefined, decisions, conflicts };
      choice = openChoices[--open];
      propagated = openSizes[open];
      trail.shrinkTo(propagated);
      isConsistent = trail.imply(order[choice] ^ 1);
    }
  }
  const model = Array.from({ length: cnf.variables }, (_, at) => values[codeOf(at + 1)] === TRUE);
  return { model, decisions, conflicts };
}
