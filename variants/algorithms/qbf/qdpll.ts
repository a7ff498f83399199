/**
 * Backtracking search for QBF (Cadoli, Giovanardi and Schaerf's procedure, as Algorithm 1 of Audemard
 * and Saïs, "A Symbolic Search Based Approach for Quantified Boolean Formulas").
 *
 * Unit and monotone literals are set first. Then a variable of the outermost open block is tried both
 * ways: an existential needs one true branch, and a universal two. Nothing is learnt or remembered.
 */
import type { Cnf } from '../../problems/cnf.ts';
import { type Qbf, universalFlags } from '../../problems/qbf.ts';
import { codeOf } from '../sat/model.ts';
import { listOccurrences } from './occurrences.ts';

/** The formula must be in prefix order, so that later literals of a clause are quantified further inside. */
export function qdpll(qbf: Qbf<Cnf>): { valid: boolean; decisions: number } {
  const { prefix, matrix } = qbf;
  const isUniversal = universalFlags(qbf);
  const clauses = matrix.clauses.map((clause) => clause.map(codeOf));
  const occurrences = listOccurrences(matrix);
  /** For each literal, the number of unsatisfied clauses that hold it. */
  const demand = Int32Array.from(occurrences, ({ length }) => length);
  const trueLiterals = new Int32Array(clauses.length);
  const isAssigned = new Uint8Array(matrix.variables + 1);
  const trail: number[] = [];
  let openClauses = clauses.length;
  let decisions = 0;
  /**
   * The work lists of `simplify`: clauses that have shrunk, and literals that occur in no unsatisfied
   * clause.
   */
  const shrunk = clauses.map((_, clause) => clause);
  const unwanted = [...demand.keys()].filter((literal) => literal > 1 && demand[literal] === 0);

  function assign(literal: number): void {
    isAssigned[literal >> 1] = 1;
    trail.push(literal);
    for (const clause of occurrences[literal]) {
      if (trueLiterals[clause]++ > 0) continue;
      openClauses--;
      for (const other of clauses[clause]) if (--demand[other] === 0) unwanted.push(other);
    }
    for (const clause of occurrences[literal ^ 1]) if (trueLiterals[clause] === 0) shrunk.push(clause);
  }

  function undoTo(size: number): void {
    shrunk.length = unwanted.length = 0;
    for (let at = trail.length - 1; at >= size; at--) {
      isAssigned[trail[at] >> 1] = 0;
      for (const clause of occurrences[trail[at]]) {
        if (--trueLiterals[clause] > 0) continue;
        openClauses++;
        for (const other of clauses[clause]) demand[other]++;
      }
    }
    trail.length = size;
  }

  /** Propagates a clause after universal reduction. Returns false if the clause is empty. */
  function propagate(clause: readonly number[]): boolean {
    let unit = 0;
    for (let at = clause.length - 1; at >= 0; at--) {
      if (isAssigned[clause[at] >> 1] === 1) continue;
      if (unit !== 0) return true;
      if (isUniversal[clause[at] >> 1] === 0) unit = clause[at];
    }
    if (unit !== 0) assign(unit);
    return unit !== 0;
  }

  function simplify(): boolean {
    for (;;) {
      for (let clause = shrunk.pop(); clause !== undefined; clause = shrunk.pop())
        if (trueLiterals[clause] === 0 && !propagate(clauses[clause])) return false;
      const literal = unwanted.pop();
      if (literal === undefined) return true;
      if (isAssigned[literal >> 1] === 0) assign(isUniversal[literal >> 1] === 1 ? literal : literal ^ 1);
    }
  }

  /**
   * Picks the most frequent variable, with the value that favours its player. Returns 0 if the block has
   * no open variable.
   */
  function choose(block: number): number {
    let [best, most] = [0, 0];
    for (const variable of prefix[block].variables) {
      const [positive, negative] = [demand[2 * variable], demand[2 * variable + 1]];
      if (isAssigned[variable] === 1 || positive + negative <= most) continue;
      most = positive + negative;
      best = 2 * variable + ((positive >= negative ? 0 : 1) ^ isUniversal[variable]);
    }
    return best;
  }

  function search(block: number): boolean {
    if (!simplify()) return false;
    if (openClauses === 0) return true;
    let literal = choose(block);
    while (literal === 0) literal = choose(++block);
    decisions++;
    const size = trail.length;
    assign(literal);
    const first = search(block);
    if (first === (isUniversal[literal >> 1] === 0)) return first;
    undoTo(size);
    assign(literal ^ 1);
    return search(block);
  }

  const valid = search(0);
  return { valid, decisions };
}
