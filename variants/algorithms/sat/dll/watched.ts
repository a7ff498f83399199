/**
 * Clauses as lists with two watched literals, as in Chaff: a clause is visited only when one of the two
 * becomes false. They start as its first and last literal, and are kept in those places.
 */
import type { Cnf } from '../../../problems/cnf.ts';
import { codeOf, FALSE, TRUE } from '../model.ts';
import { type ClauseStore, invertLists, type Lists, packLists, type Trail } from './clause-store.ts';

export class WatchedLists implements ClauseStore {
  readonly nodes: number;
  readonly #clauses: Lists;
  /** A literal has room for all its clauses, and uses it up to its entry in `#ends`. */
  readonly #watchers: Lists;
  readonly #ends: Int32Array;

  constructor({ variables, clauses }: Cnf) {
    this.#clauses = packLists(clauses.map((clause) => clause.map(codeOf)));
    this.#watchers = invertLists(this.#clauses, 2 * variables + 2);
    this.#ends = this.#watchers.starts.slice();
    this.nodes = this.#clauses.items.length;
    clauses.forEach((clause, at) => {
      if (clause.length < 2) return;
      for (const literal of [clause[0], clause[clause.length - 1]])
        this.#watchers.items[this.#ends[codeOf(literal)]++] = at;
    });
  }

  propagate(literal: number, trail: Trail): boolean {
    const { values } = trail;
    const { starts, items } = this.#clauses;
    const watchers = this.#watchers.items;
    const ends = this.#ends;
    for (let next = this.#watchers.starts[literal]; next < ends[literal];) {
      const clause = watchers[next];
      const first = starts[clause];
      const last = starts[clause + 1] - 1;
      const other = items[first] ^ items[last] ^ literal;
      let at = values[other] === TRUE ? last : first + 1;
      while (at < last && values[items[at]] === FALSE) at++;
      if (at === last) {
        if (!trail.imply(other)) return false;
        next++;
        continue;
      }
      const replacement = items[at];
      items[at] = literal;
      items[items[first] === literal ? first : last] = replacement;
      watchers[ends[replacement]++] = clause;
      watchers[next] = watchers[--ends[literal]];
    }
    return true;
  }
}
