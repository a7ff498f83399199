/** Checks formulas by their truth tables, each stored as one big integer. */
import type { Formula, Term } from '../../../../variants/problems/formula.ts';

/** The number of 64-bit words combined before the check gives up, which takes about a second. */
const BUDGET = 2e6;

export interface TruthTables {
  /** The formula may use only the names that the tables were made for. */
  readonly of: (formula: Formula) => bigint;
  /**
   * Tests whether a formula with fewer symbols has this table. Returns undefined if that would take too
   * long.
   */
  readonly hasSmaller: (table: bigint, size: number) => boolean | undefined;
}

export function createTruthTables(names: readonly string[]): TruthTables {
  let columns: bigint[] = [];
  let rows = 1n;
  for (let count = 0; count < names.length; count++, rows *= 2n)
    columns = [...columns.map((column) => column | (column << rows)), ((1n << rows) - 1n) << rows];
  const all = (1n << rows) - 1n;

  function of({ variables, root }: Formula): bigint {
    function tableOf(term: Term): bigint {
      if (term.type === 'false') return 0n;
      if (term.type === 'variable') return columns[names.indexOf(variables[term.index])];
      if (term.type === 'not') return all ^ tableOf(term.operand);
      const [left, right] = [tableOf(term.left), tableOf(term.right)];
      return term.type === 'and' ? left & right : (term.type === 'or' ? left : all ^ left) | right;
    }
    return tableOf(root);
  }

  /**
   * The subformulas of a smallest formula are smallest too, so each function is kept only at its least
   * size.
   */
  function hasSmaller(table: bigint, size: number): boolean | undefined {
    const bySize: bigint[][] = [[]];
    // The keys are strings, since V8 hashes a big integer by its lowest word alone.
    const seen = new Set<string>();
    let budget = BUDGET / Math.ceil(Number(rows) / 64);
    for (let symbols = 1; symbols < size; symbols++) {
      const found = symbols === 1 ? [0n, ...columns] : bySize[symbols - 1].map((operand) => all ^ operand);
      for (let first = 1; first < symbols - 1; first++) {
        const [lefts, rights] = [bySize[first], bySize[symbols - 1 - first]];
        budget -= 3 * lefts.length * rights.length;
        if (budget < 0) return undefined;
        for (const left of lefts)
          for (const right of rights) found.push(left & right, left | right, (all ^ left) | right);
      }
      if (found.includes(table)) return true;
      bySize.push(found.filter((each) => seen.size < seen.add(each.toString(32)).size));
    }
    return false;
  }

  return { of, hasSmaller };
}
