/**
 * Conflict analysis. The false clause is resolved with the reasons of its literals until one literal of
 * the last level is left, the first unique implication point. Literals that the others imply are then
 * dropped.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import { GLUE, LAST_USED, LITERALS, NO_CLAUSE, ORIGINAL, type Propagator, SIZE } from './propagator.ts';

const UNSEEN = 0;
/** The variable is in the clause, or implied by its literals. */
const SEEN = 1;
const NOT_IMPLIED = 2;
const MAX_IMPLICATION_DEPTH = 200;

export interface LearntClause {
  /** The first literal is the one to assert, and the second has the highest level of the rest. */
  readonly literals: number[];
  readonly glue: number;
  /** The level at which the clause is unit. */
  readonly level: number;
  /** The variables that took part in the conflict. The next analysis overwrites them. */
  readonly involved: Int32Array;
}

export class Analysis {
  readonly #state: Propagator;

  #marks = new Uint8Array(0);
  #marked = new Int32Array(0);
  #markedCount = 0;
  /** For each level, the stamp of the latest call of `#computeGlue` that saw it. */
  #levelStamps = new Float64Array(0);
  #stamp = 0;

  constructor(state: Propagator) {
    this.#state = state;
  }

  learn(conflict: number, now: number): LearntClause {
    const { arena, levels, reasons, trail, decisions, assigned } = this.#state;
    const marks = this.#freshMarks();
    const earlier: number[] = [];
    let open = 0;
    let position = assigned;
    for (let clause = conflict; clause === conflict || open > 0; open--) {
      const end = clause + LITERALS + arena[clause + SIZE];
      if (arena[clause + GLUE] !== ORIGINAL) {
        arena[clause + LAST_USED] = now;
        if (arena[clause + GLUE] > 2)
          arena[clause + GLUE] = Math.min(
            arena[clause + GLUE],
            this.#computeGlue(arena, clause + LITERALS, end),
          );
      }
      for (let at = clause + LITERALS; at < end; at++) {
        const variable = arena[at] >> 1;
        if (marks[variable] !== UNSEEN || levels[variable] === 0) continue;
        this.#mark(variable, SEEN);

        if (levels[variable] === decisions.length) open++;
        else earlier.push(arena[at]);
      }
      do position--;
      while (marks[trail[position] >> 1] === UNSEEN);
      clause = reasons[trail[position] >> 1];
    }

    const involved = this.#marked.subarray(0, this.#markedCount);
    const stamp = ++this.#stamp;
    for (const literal of earlier) this.#levelStamps[levels[literal >> 1]] = stamp;
    const literals = [trail[position] ^ 1];
    let level = 0;
    for (const literal of earlier) {
      if (this.#isImplied(literal >> 1, 0)) continue;
      literals.push(literal);
      if (levels[literal >> 1] <= level) continue;
      level = levels[literal >> 1];
      literals[literals.length - 1] = literals[1];
      literals[1] = literal;
    }
    const glueStamp = ++this.#stamp;
    let glue = 0;
    for (const literal of literals) glue += this.#stampLevel(literal, glueStamp);
    return { literals, level, glue, involved };
  }

  /** Returns the decisions from which the values of these literals follow. */
  decisionsBehind(literals: Iterable<number>): number[] {
    const { arena, levels, reasons, trail, assigned } = this.#state;
    const marks = this.#freshMarks();
    const found: number[] = [];
    for (const literal of literals) this.#mark(literal >> 1, SEEN);
    for (let position = assigned - 1; position >= 0 && levels[trail[position] >> 1] > 0; position--) {
      if (marks[trail[position] >> 1] === UNSEEN) continue;
      const clause = reasons[trail[position] >> 1];
      if (clause === NO_CLAUSE) found.push(trail[position]);
      else
        for (let at = 0; at < arena[clause + SIZE]; at++)
          this.#mark(arena[clause + LITERALS + at] >> 1, SEEN);
    }
    return found;
  }

  /**
   * Tests whether the other literals of the clause imply this variable. Its causes can lie only on their
   * levels.
   */
  #isImplied(variable: number, depth: number): boolean {
    const { arena, levels, reasons } = this.#state;
    const clause = reasons[variable];
    if (clause === NO_CLAUSE || depth > MAX_IMPLICATION_DEPTH) return false;
    if (this.#levelStamps[levels[variable]] !== this.#stamp) return false;
    for (let at = clause + LITERALS, end = at + arena[clause + SIZE]; at < end; at++) {
      const cause = arena[at] >> 1;
      if (cause === variable || levels[cause] === 0) continue;
      if (this.#marks[cause] === UNSEEN)
        this.#mark(cause, this.#isImplied(cause, depth + 1) ? SEEN : NOT_IMPLIED);
      if (this.#marks[cause] === NOT_IMPLIED) return false;
    }
    return true;
  }

  #computeGlue(literals: Int32Array, start: number, end: number): number {
    const stamp = ++this.#stamp;
    let glue = 0;
    for (let at = start; at < end; at++) glue += this.#stampLevel(literals[at], stamp);
    return glue;
  }

  /** Returns 1 if the literal's level did not have the stamp yet. */
  #stampLevel(literal: number, stamp: number): number {
    const level = this.#state.levels[literal >> 1];
    const isNew = this.#levelStamps[level] !== stamp;
    this.#levelStamps[level] = stamp;
    return Number(isNew);
  }

  #mark(variable: number, mark: number): void {
    if (this.#marks[variable] === UNSEEN) this.#marked[this.#markedCount++] = variable;
    this.#marks[variable] = mark;
  }

  #freshMarks(): Uint8Array {
    const { levels, decisions } = this.#state;
    while (this.#markedCount > 0) this.#marks[this.#marked[--this.#markedCount]] = UNSEEN;
    this.#marked = ensureCapacity(this.#marked, levels.length);
    if (this.#marks.length < levels.length) this.#marks = new Uint8Array(levels.length);
    if (this.#levelStamps.length <= decisions.length)
      this.#levelStamps = new Float64Array(2 * decisions.length + 1);
    return this.#marks;
  }
}
