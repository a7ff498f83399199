/**
 * Conflict-driven clause learning, after Chaff and MiniSat. Each conflict yields a clause that rules
 * its cause out, and the variables involved are decided sooner. From time to time the less useful learnt
 * clauses are deleted, and the most useful are shortened.
 *
 * The solver is incremental: variables and clauses may be added between calls of `solve`, each call may
 * assume literals, and what was learnt stays. Literals are signed variables here, and codes inside.
 */
import type { Cnf } from '../../../problems/cnf.ts';
import { codeOf, FALSE, literalOfCode, type Model, TRUE, UNASSIGNED } from '../model.ts';

import { Analysis } from './analysis.ts';
import { Decisions } from './decisions.ts';
import {
  DELETED,
  GLUE,
  IS_VIVIFIED,
  LAST_USED,
  NO_CLAUSE,
  ORIGINAL,
  Propagator,
  SIZE,
} from './propagator.ts';
import { Restarts } from './restarts.ts';
import { vivify } from './vivify.ts';

/** Vivification may take this share of the work of the search. */
const VIVIFY_SHARE = 0.2;
/** The share of the unprotected learnt clauses that a deletion removes. */
const DELETED_SHARE = 0.75;
/** The interval between resets of the phases, in conflicts. It grows with their number. */
const REPHASE_INTERVAL = 1000;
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
  readonly #decisions: Decisions;
  readonly #restarts = new Restarts();
  readonly #analysis = new Analysis(this.#state);
  #isRefuted = false;
  #deletions = 0;
  #lastDeletion = 0;
  #nextDeletion = DELETION_INTERVAL;
  #ticksAtDeletion = 0;
  #rephasings = 0;
  #nextRephasing = REPHASE_INTERVAL;

  /** `isAskedOnce` chooses the decisions that suit one long search. */
  constructor(cnf?: Pick<Cnf, 'variables' | 'clauses'>, isAskedOnce = false) {
    this.#decisions = new Decisions(this.#state, isAskedOnce);
    this.#ensureVariable(cnf?.variables ?? 0);
    for (const clause of cnf?.clauses ?? []) this.addClause(clause);
  }

  get variables(): number {
    return this.#state.variables;
  }

  addVariable(): number {
    const variable = this.#state.addVariable();
    this.#decisions.add(variable);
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
    return this.#conclude(this.#search(this.#toCodes(assumptions), Infinity) === true);
  }

  /** As `solve`, but gives up after this many conflicts. */
  solveWithin(conflicts: number): Model | undefined | 'undecided' {
    const isSatisfiable = this.#search([], this.counters.conflicts + conflicts);
    const model = this.#conclude(isSatisfiable === true);
    return isSatisfiable === undefined ? 'undecided' : model;
  }

  /** Lists, in codes, the clauses that were added and the literals that are known to be true. */
  listOriginalClauses(): number[][] {
    const state = this.#state;
    const originals = state.clauses().filter((clause) => state.arena[clause + GLUE] === ORIGINAL);
    return [
      ...originals.map((clause) => Array.from(state.literalsOf(clause))),
      ...Array.from(state.trail.subarray(0, state.assigned), (literal) => [literal]),
    ];
  }

  #conclude(isSatisfiable: boolean): Model | undefined {
    const { values, variables, decisions, trail, assigned } = this.#state;
    // An assumption that already held has a decision level with no literal.
    this.modelDecisions = decisions.filter((at) => at < assigned).map((at) => literalOfCode(trail[at]));
    const model = isSatisfiable
      ? Array.from({ length: variables }, (_, at) => values[codeOf(at + 1)] === TRUE)
      : undefined;
    this.#decisions.backtrack(0);
    return model;
  }

  /** The assumptions are the first decisions, one per level. */
  #search(assumptions: readonly number[], maxConflicts: number): boolean | undefined {
    const state = this.#state;
    while (!this.#isRefuted) {
      const conflict = state.propagate();
      const level = state.decisions.length;
      if (conflict !== NO_CLAUSE) this.#learn(conflict);
      else if (this.counters.conflicts >= maxConflicts) return undefined;
      else if (this.counters.conflicts >= this.#nextDeletion) this.#deleteClauses();
      else if (level > assumptions.length && this.#restarts.isDue()) {
        this.counters.restarts++;
        this.#restart(assumptions.length);
      } else {
        const literal = level < assumptions.length ? assumptions[level] : this.#choose();
        if (literal === undefined) return true;
        if (state.values[literal] === FALSE) {
          this.failedAssumptions = [literal, ...this.#analysis.decisionsBehind([literal])].map(literalOfCode);
          return false;
        }
        state.decide(literal);
      }
    }
    return false;
  }

  #choose(): number | undefined {
    const literal = this.#decisions.choose();
    if (literal !== undefined) this.counters.decisions++;
    return literal;
  }

  #restart(level: number): void {
    this.#decisions.backtrack(level);
    this.#decisions.setMode(this.#restarts.isStable);
    if (this.counters.conflicts < this.#nextRephasing) return;
    this.#decisions.rephase(this.#rephasings++);
    this.#nextRephasing = this.counters.conflicts + REPHASE_INTERVAL * (this.#rephasings + 1);
  }

  #learn(conflict: number): void {
    const state = this.#state;
    const now = ++this.counters.conflicts;
    if (state.decisions.length === 0) {
      this.#isRefuted = true;
      return;
    }
    const { literals, glue, level, involved } = this.#analysis.learn(conflict, now);
    this.#decisions.bump(involved);
    this.#decisions.backtrack(level);
    state.assign(literals[0], literals.length === 1 ? NO_CLAUSE : state.addClause(literals, glue, now));
    this.#restarts.onConflict(glue);
  }

  /** Deletes the least recently used of the learnt clauses that their glue does not protect. */
  #deleteClauses(): void {
    this.#decisions.backtrack(0);
    const state = this.#state;
    this.#isRefuted = state.propagate() !== NO_CLAUSE || !this.#vivify();
    if (this.#isRefuted) return;
    const { arena } = state;
    const candidates = this.#state
      .clauses()
      .filter(
        (clause) =>
          arena[clause + GLUE] > (arena[clause + LAST_USED] > this.#lastDeletion ? USEFUL_GLUE : CORE_GLUE),
      )
      .sort((a, b) => arena[a + LAST_USED] - arena[b + LAST_USED]);
    const deleted = candidates.slice(0, Math.floor(DELETED_SHARE * candidates.length));
    for (const clause of deleted) arena[clause + GLUE] = DELETED;
    state.compact();
    this.counters.deletedClauses += deleted.length;
    this.#lastDeletion = this.counters.conflicts;
    this.#nextDeletion = this.#lastDeletion + DELETION_INTERVAL * Math.sqrt(++this.#deletions);
  }

  /** Returns false if it refutes the formula. */
  #vivify(): boolean {
    const state = this.#state;
    const { arena } = state;
    const isWorthIt = (clause: number) =>
      arena[clause + GLUE] > ORIGINAL &&
      arena[clause + GLUE] <= USEFUL_GLUE &&
      arena[clause + SIZE] > 2 &&
      arena[clause + IS_VIVIFIED] === 0;
    const ticks = VIVIFY_SHARE * (state.ticks - this.#ticksAtDeletion);
    const isConsistent = vivify(state, this.#analysis, state.clauses().filter(isWorthIt), ticks);
    this.#ticksAtDeletion = state.ticks;
    return isConsistent;
  }

  #toCodes(literals: readonly number[]): number[] {
    for (const literal of literals) this.#ensureVariable(Math.abs(literal));
    return literals.map(codeOf);
  }

  #ensureVariable(variable: number): void {
    while (this.#state.variables < variable) this.addVariable();
  }
}
