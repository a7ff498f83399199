/** Counts the models of a CNF by plain backtracking, branching on a shortest open clause. */
import type { Cnf } from '../../../../variants/problems/cnf.ts';

/** The number of literals visited before the check gives up, which takes a few hundredths of a second. */
const BUDGET = 1e7;

/** Returns the number of models, or undefined if finding it would take too long. */
export function countBySearch({ variables, clauses, xors = [] }: Cnf): bigint | undefined {
  const values = new Int8Array(variables + 1);
  let budget = BUDGET;

  /**
   * Returns a literal of a shortest clause that is still open, or 'conflict' or 'satisfied' if there is
   * none.
   */
  function nextLiteral(): number | 'conflict' | 'satisfied' {
    let choice: number | 'satisfied' = 'satisfied';
    let shortest = Infinity;
    for (const clause of clauses) {
      budget -= clause.length + 1;
      let open = 0;
      let lastOpen = 0;
      for (const literal of clause) {
        const value = values[Math.abs(literal)] * literal;
        if (value > 0) open = Infinity;
        if (value !== 0) continue;
        open++;
        lastOpen = literal;
      }
      if (open === 0) return 'conflict';
      if (open < shortest) [shortest, choice] = [open, lastOpen];
    }
    for (const xor of xors) {
      budget -= xor.length + 1;
      const open = xor.filter((literal) => values[Math.abs(literal)] === 0);
      const trues = xor.filter((literal) => values[Math.abs(literal)] * literal > 0);
      if (open.length === 0 && trues.length % 2 === 0) return 'conflict';
      if (open.length > 0 && open.length < shortest) [shortest, choice] = [open.length, open[0]];
    }
    return choice;
  }

  function count(unassigned: number): bigint | undefined {
    if (budget < 0) return undefined;
    const literal = nextLiteral();
    if (literal === 'conflict') return 0n;
    if (literal === 'satisfied') return 1n << BigInt(unassigned);
    const variable = Math.abs(literal);
    values[variable] = 1;
    const high = count(unassigned - 1);
    values[variable] = -1;
    const low = count(unassigned - 1);
    values[variable] = 0;
    return high === undefined || low === undefined ? undefined : high + low;
  }

  return count(variables);
}
