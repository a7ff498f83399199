/**
 * Conflict-driven clause learning, after Chaff and MiniSat. Each conflict yields a clause that rules
 * its cause out, and raises the activity of the variables involved. The most active variable is decided
 * next, with the value that it last had. From time to time the less useful learnt clauses are deleted.
 *
 * The solver is incremental: variables and clauses may be added between calls of `solve`, each call may
 * assume literals, and what was learnt stays. Literals are signed variables here, and codes inside.
 */
import type { Cnf } from '../../../problems/cnf.ts';
import { codeOf, FALSE, literalOfCode, type Model, TRUE, UNASSIGNED } from '../model.ts';
import { ScoreHeap } from '../score-heap.ts';
import { Analysis } from './analysis.ts';
import { GLUE, LAST_USED, NO_CLAUSE, ORIGINAL, Propagator } from './propagator.ts';
import { Restarts } from './restarts.ts';

const ACTIVITY_DECAY = 0.95;
const MAX_ACTIVITY = 1e100;
/**
 * The interval between clause deletions, in conflicts. It grows as the square root of the number of
 * deletions.
 */
const DELETION_INTERVAL = 500;
/**
 * Clauses with at most `CORE_GLUE` are kept for ever, and those with at most `USEFUL_GLUE` are kept while
 * they are used.
 */
const CORE_GLUE = 2;
const USEFUL_GLUE = 6;

export class Solver {
  readonly counters = { decisions: 0, conflicts: 0, restarts: 0, deletedClauses: 0 };
  /**
   * After `solve` has found no model, the assumptions that caused that. It is empty if the clauses alone
   * are unsatisfiable.
   */
  failedAssumptions: number[] = [];
  /** After `solve` has found a model, the assumptions and decisions that imply all of it. */
  modelDecisions: number[] = [];

  readonly #state = new Propagator();
  readonly #order = new ScoreHeap();
  readonly #restarts = new Restarts();
  readonly #analysis = new Analysis(this.#state, (variable) => {
    this.#bump(variable);
  });
  /** The saved phase of each variable: the literal that it last made true. */
  readonly #phases = [0];
  #increment = 1;
  #isRefuted = false;
  #deletions = 0;
  #lastDeletion = 0;
  #nextDeletion = DELETION_INTERVAL;

  constructor(cnf?: Pick<Cnf, 'variables' | 'clauses'>) {
    this.#ensureVariable(cnf?.variables ?? 0);
    for (const clause of cnf?.clauses ?? []) this.addClause(clause);
  }

  get variables(): number {
    return this.#state.variables;
  }

  addVariable(): number {
    const variable = this.#state.addVariable();
    this.#order.add(0);
    this.#phases.push(codeOf(-variable));
    return variable;
  }

  /** Accepts any clause. A new variable is added together with all smaller ones. */
  addClause(clause: readonly number[]): void {
    const state = this.#state;
    const literals: number[] = [];
    for (const literal of this.#toCodes(clause).sort((a, b) => a - b)) {
      const previous = literals.at(-1);
      if (state.values[literal] === TRUE || previous === (literal ^ 1)) return;
      if (state.values[literal] === UNASSIGNED && previous !== literal) literals.push(literal);
    }
    if (literals.length > 1) state.addClause(literals, ORIGINAL, 0);
    else if (literals.length === 1) state.assign(literals[0], NO_CLAUSE);
    else this.#isRefuted = true;
  }

  /** Returns a model of the clauses in which the assumptions hold, if there is one. */
  solve(assumptions: readonly number[] = []): Model | undefined {
    this.failedAssumptions = [];
    const isSatisfiable = this.#search(this.#toCodes(assumptions));
    const { values, variables, decisions, trail, assigned } = this.#state;
    // An assumption that already held has a decision level with no literal.
    this.modelDecisions = decisions.filter((at) => at < assigned).map((at) => literalOfCode(trail[at]));
    const model = isSatisfiable
      ? Array.from({ length: variables }, (_, at) => values[codeOf(at + 1)] === TRUE)
      : undefined;
    this.#backtrack(0);
    return model;
  }

  /** The assumptions are the first decisions, one per level. */
  #search(assumptions: readonly number[]): boolean {
    const state = this.#state;
    while (!this.#isRefuted) {
      const conflict = state.propagate();
      const level = state.decisions.length;
      if (conflict !== NO_CLAUSE) this.#learn(conflict);
      else if (this.counters.conflicts >= this.#nextDeletion) this.#deleteClauses();
      else if (level > assumptions.length && this.#restarts.isDue()) {
        this.counters.restarts++;
        this.#backtrack(assumptions.length);
      } else {
        const literal = level < assumptions.length ? assumptions[level] : this.#choose();
        if (literal === undefined) return true;
        if (state.values[literal] === FALSE) {
          this.failedAssumptions = [literal, ...this.#analysis.decisionsBehind(literal >> 1)].map(
            literalOfCode,
          );
          return false;
        }
        state.decisions.push(state.assigned);
        if (state.values[literal] === UNASSIGNED) state.assign(literal, NO_CLAUSE);
      }
    }
    return false;
  }

  #choose(): number | undefined {
    for (let variable = this.#order.pop(); variable !== undefined; variable = this.#order.pop()) {
      if (this.#state.values[codeOf(variable)] !== UNASSIGNED) continue;
      this.counters.decisions++;
      return this.#phases[variable];
    }
    return undefined;
  }

  #learn(conflict: number): void {
    const state = this.#state;
    const now = ++this.counters.conflicts;
    if (state.decisions.length === 0) {
      this.#isRefuted = true;
      return;
    }
    const { literals, glue, level } = this.#analysis.learn(conflict, now);
    this.#backtrack(level);
    state.assign(literals[0], literals.length === 1 ? NO_CLAUSE : state.addClause(literals, glue, now));
    this.#restarts.onConflict(glue);
    this.#increment /= ACTIVITY_DECAY;
  }

  #bump(variable: number): void {
    if (this.#order.raise(variable, this.#increment) < MAX_ACTIVITY) return;
    this.#order.scaleAll(1 / MAX_ACTIVITY);
    this.#increment /= MAX_ACTIVITY;
  }

  #backtrack(level: number): void {
    const state = this.#state;
    const { trail, assigned } = state;
    state.backtrack(level);
    for (let at = state.assigned; at < assigned; at++) {
      this.#phases[trail[at] >> 1] = trail[at];
      this.#order.restore(trail[at] >> 1);
    }
  }

  /** Deletes the least recently used half of the learnt clauses that their glue does not protect. */
  #deleteClauses(): void {
    this.#backtrack(0);
    const { arena } = this.#state;
    const candidates = this.#state
      .clauses()
      .filter(
        (clause) =>
          arena[clause + GLUE] > (arena[clause + LAST_USED] > this.#lastDeletion ? USEFUL_GLUE : CORE_GLUE),
      )
      .sort((a, b) => arena[a + LAST_USED] - arena[b + LAST_USED]);
    const deleted = new Set(candidates.slice(0, candidates.length >> 1));
    this.#state.deleteClauses(deleted);
    this.counters.deletedClauses += deleted.size;
    this.#lastDeletion = this.counters.conflicts;
    this.#nextDeletion = this.#lastDeletion + DELETION_INTERVAL * Math.sqrt(++this.#deletions);
  }

  #toCodes(literals: readonly number[]): number[] {
    for (const literal of literals) this.#ensureVariable(Math.abs(literal));
    return literals.map(codeOf);
  }

  #ensureVariable(variable: number): void {
    while (this.#state.variables < variable) this.addVariable();
  }
}
