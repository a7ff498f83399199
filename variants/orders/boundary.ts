/**
 * Estimates how wide a diagram of a CNF gets under its variable order (after Berman, "Circuit Width, Register
 * Allocation, and Ordered Binary Decision Diagrams"). All that passes between the two sides of a cut goes
 * through the clauses that cross it, through their variables above it, and through those below it.
 */
import type { Cnf } from '../problems/cnf.ts';

/** Returns the least of those three counts, at the cut where that is largest. Variable 1 is the top. */
export function widestBoundary({ variables, clauses }: Cnf): number {
  const own = Int32Array.from({ length: variables + 1 }, (_, variable) => variable);
  const [highestPartner, lowestPartner] = [own.slice(), own.slice()];
  /** How each count changes at the cut just below each variable. */
  const [crossing, above, below] = Array.from({ length: 3 }, () => new Int32Array(variables + 1));
  function addSpan(changes: Int32Array, top: number, bottom: number): void {
    changes[top]++;
    changes[bottom]--;
  }
  for (const clause of clauses.filter(({ length }) => length > 0)) {
    const members = clause.map(Math.abs);
    const [top, bottom] = [
      members.reduce((a, b) => Math.min(a, b)),
      members.reduce((a, b) => Math.max(a, b)),
    ];
    addSpan(crossing, top, bottom);
    for (const variable of members) {
      highestPartner[variable] = Math.min(highestPartner[variable], top);
      lowestPartner[variable] = Math.max(lowestPartner[variable], bottom);
    }
  }
  for (const variable of own) {
    addSpan(above, variable, lowestPartner[variable]);
    addSpan(below, highestPartner[variable], variable);
  }
  let widest = 0;
  for (let cut = 1; cut <= variables; cut++) {
    for (const changes of [crossing, above, below]) changes[cut] += changes[cut - 1];
    widest = Math.max(widest, Math.min(crossing[cut], above[cut], below[cut]));
  }
  return widest;
}
