/** Clauses as lists with a pointer to every literal, as in GRASP: a false literal visits all its clauses. */
import type { Cnf } from '../../../problems/cnf.ts';
import { codeOf, FALSE, TRUE } from '../model.ts';
import { type ClauseStore, invertLists, type Lists, packLists, type Trail } from './clause-store.ts';

export class ClassicLists implements ClauseStore {
  readonly nodes: number;
  readonly #clauses: Lists;
  readonly #occurrences: Lists;

  constructor({ variables, clauses }: Cnf) {
    this.#clauses = packLists(clauses.map((clause) => clause.map(codeOf)));
    this.#occurrences = invertLists(this.#clauses, 2 * variables + 2);
    this.nodes = this.#clauses.items.length;
  }

  propagate(literal: number, trail: Trail): boolean {
    const { values } = trail;
    const { starts, items } = this.#clauses;
    const occurrences = this.#occurrences;
    clauses: for (let next = occurrences.starts[literal]; next < occurrences.starts[literal + 1]; next++) {
      const clause = occurrences.items[next];
      let unit = 0;
      for (let at = starts[clause]; at < starts[clause + 1]; at++) {
        const value = values[items[at]];
        if (value === FALSE) continue;
        if (value === TRUE || unit !== 0) continue clauses;
        unit = items[at];
      }
      if (unit === 0) return false;
      trail.imply(unit);
    }
    return true;
  }
}
