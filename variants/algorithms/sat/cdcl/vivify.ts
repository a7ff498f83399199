/**
 * Vivification of learnt clauses (Luo, Li, Xiao, Manyà and Lü, "An Effective Learnt Clause Minimization Approach
 * for CDCL SAT Solvers"). The literals of a clause are made false one by one. As soon as that gives a conflict,
 * or makes another of them true, the literals that took part are a clause by themselves.
 */
import { FALSE, TRUE, UNASSIGNED } from '../model.ts';
import type { Analysis } from './analysis.ts';
import { DELETED, GLUE, IS_VIVIFIED, LAST_USED, NO_CLAUSE, type Propagator } from './propagator.ts';

/** Returns a part of the clause that is implied too. It may keep decisions that the next clause shares. */
function shorten(state: Propagator, analysis: Analysis, literals: readonly number[]): number[] {
  const { values, decisions, trail, levels } = state;
  const negate = (decided: readonly number[]) => decided.map((literal) => literal ^ 1);
  let level = 0;
  for (const literal of literals) {
    const isSettled = values[literal] !== UNASSIGNED && levels[literal >> 1] <= level;
    if (isSettled && values[literal] === FALSE) continue;
    if (isSettled && values[literal] === TRUE)
      return [literal, ...negate(analysis.decisionsBehind([literal]))];
    if (level >= decisions.length || trail[decisions[level]] !== (literal ^ 1)) {
      state.backtrack(level);
      state.decide(literal ^ 1);
      const conflict = state.propagate();
      if (conflict !== NO_CLAUSE) {
        const part = negate(analysis.decisionsBehind(state.literalsOf(conflict)));
        state.backtrack(level);
        return part;
      }
    }
    level++;
  }
  return [...literals];
}

/** Works at decision level 0 for about this many ticks. Returns false if it refutes the formula. */
export function vivify(
  state: Propagator,
  analysis: Analysis,
  clauses: readonly number[],
  ticks: number,
): boolean {
  const limit = state.ticks + ticks;
  // With the most frequent literals first, neighbours in this order share their first decisions.
  const counts = new Int32Array(state.values.length);
  for (const clause of clauses) for (const literal of state.literalsOf(clause)) counts[literal]++;
  const compare = (a: number, b: number) => counts[b] - counts[a] || a - b;
  const queue = clauses
    .map((clause) => ({ clause, literals: Array.from(state.literalsOf(clause)).sort(compare) }))
    .sort(({ literals: a }, { literals: b }) => compare(a[0], b[0]) || compare(a[1], b[1]));

  for (const { clause, literals } of queue) {
    if (state.ticks > limit) break;
    state.arena[clause + IS_VIVIFIED] = 1;
    if (literals.some((literal) => state.values[literal] === TRUE && state.levels[literal >> 1] === 0))
      continue;
    const part = shorten(state, analysis, literals);
    if (part.length === literals.length) continue;
    state.backtrack(0);
    const [glue, lastUsed] = [state.arena[clause + GLUE], state.arena[clause + LAST_USED]];
    state.arena[clause + GLUE] = DELETED;
    if (part.length > 1) {
      const shorter = state.addClause(part, Math.min(glue, part.length - 1), lastUsed);
      state.arena[shorter + IS_VIVIFIED] = 1;
    } else {
      state.assign(part[0], NO_CLAUSE);
      if (state.propagate() !== NO_CLAUSE) return false;
    }
  }
  state.backtrack(0);
  return true;
}
