/**
 * The clauses and the assignment of the clause-learning solver, and unit propagation by two watched
 * literals. Literals are codes. A clause is a position in one array: a header, and then its literals, of which
 * the first two are watched.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import { FALSE, TRUE, UNASSIGNED } from '../model.ts';
import { BOUNDS, END, START, Watches } from './watches.ts';

export const NO_CLAUSE = 0;
/** For a learnt clause, the number of decision levels among its literals. */
export const GLUE = 0;
/** The conflict at which the clause was last used. */
export const LAST_USED = 1;
export const IS_VIVIFIED = 2;
/** Where the last search for a literal to watch ended. The next goes on from there. */
const SEARCHED = 3;
export const SIZE = 4;
export const LITERALS = 5;
/** The glue that marks an original clause, as opposed to a learnt one, and the one that marks a deleted one. */
export const ORIGINAL = 0;
export const DELETED = -1;

const FIRST_CLAUSE = 1;

export class Propagator {
  variables = 0;
  arena = new Int32Array(256);
  /** The value of each literal. */
  values = new Int8Array(32);
  /** For each variable, its decision level and the clause that implied it. */
  levels = new Int32Array(16);
  reasons = new Int32Array(16);
  trail = new Int32Array(16);
  assigned = 0;
  /** For each decision, the size of the trail before it. */
  readonly decisions: number[] = [];
  /** The entries of watch lists that propagation has read, which measures its work. */
  ticks = 0;

  #arenaEnd = FIRST_CLAUSE;
  #propagated = 0;
  /** A binary clause is watched as its negated position, and is never visited. */
  readonly #watches = new Watches();

  addVariable(): number {
    const length = ++this.variables + 1;
    if (length > this.levels.length) {
      this.levels = ensureCapacity(this.levels, length);
      this.reasons = ensureCapacity(this.reasons, length);
      this.trail = ensureCapacity(this.trail, length);
      const values = new Int8Array(2 * this.levels.length);
      values.set(this.values);
      this.values = values;
    }
    this.#watches.reserve(2 * length);
    return this.variables;
  }

  /** The clause must have at least two literals. */
  addClause(literals: readonly number[], glue: number, now: number): number {
    const clause = this.#arenaEnd;
    this.#arenaEnd += LITERALS + literals.length;
    const arena = (this.arena = ensureCapacity(this.arena, this.#arenaEnd));
    arena[clause + GLUE] = glue;
    arena[clause + LAST_USED] = now;
    arena[clause + IS_VIVIFIED] = 0;
    arena[clause + SEARCHED] = 2;
    arena[clause + SIZE] = literals.length;
    for (let at = 0; at < literals.length; at++) arena[clause + LITERALS + at] = literals[at];
    this.#attach(clause);
    return clause;
  }

  clauses(): number[] {
    const all: number[] = [];
    for (let clause = FIRST_CLAUSE; clause < this.#arenaEnd; clause += LITERALS + this.arena[clause + SIZE])
      all.push(clause);
    return all;
  }

  literalsOf(clause: number): Int32Array {
    return this.arena.subarray(clause + LITERALS, clause + LITERALS + this.arena[clause + SIZE]);
  }

  /**
   * Removes the deleted and the satisfied clauses, and the false literals of the rest. Call only at decision
   * level 0, with all its literals propagated.
   */
  compact(): void {
    const { arena, values } = this;
    const oldEnd = this.#arenaEnd;
    this.#watches.clear();
    this.reasons.fill(NO_CLAUSE);
    let moved = FIRST_CLAUSE;
    for (let clause = FIRST_CLAUSE, end; clause < oldEnd; clause = end) {
      end = clause + LITERALS + arena[clause + SIZE];
      if (arena[clause + GLUE] === DELETED) continue;
      for (let word = 0; word < SEARCHED; word++) arena[moved + word] = arena[clause + word];
      let size = 0;
      let at = clause + LITERALS;
      for (; at < end && values[arena[at]] !== TRUE; at++)
        if (values[arena[at]] === UNASSIGNED) arena[moved + LITERALS + size++] = arena[at];
      if (at < end) continue;
      arena[moved + SEARCHED] = 2;
      arena[moved + SIZE] = size;
      moved += LITERALS + size;
    }
    this.#arenaEnd = moved;
    // Binary clauses come first in each list, since they imply a literal without a visit to the arena.
    const kept = this.clauses();
    for (const clause of kept) if (arena[clause + SIZE] === 2) this.#attach(clause);
    for (const clause of kept) if (arena[clause + SIZE] > 2) this.#attach(clause);
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.levels[literal >> 1] = this.decisions.length;
    this.reasons[literal >> 1] = reason;
    this.trail[this.assigned++] = literal;
  }

  decide(literal: number): void {
    this.decisions.push(this.assigned);
    if (this.values[literal] === UNASSIGNED) this.assign(literal, NO_CLAUSE);
  }

  /** Undoes the decisions above `level`. Their literals stay in `trail`, beyond `assigned`. */
  backtrack(level: number): void {
    if (this.decisions.length <= level) return;
    const { values, trail } = this;
    const kept = this.decisions[level];
    for (let at = kept; at < this.assigned; at++) values[trail[at]] = values[trail[at] ^ 1] = UNASSIGNED;
    this.assigned = this.#propagated = kept;
    while (this.decisions.length > level) this.decisions.pop();
  }

  /** Returns a clause that has become false, or NO_CLAUSE. */
  propagate(): number {
    const { arena, values, trail } = this;
    const watches = this.#watches;
    const { bounds } = watches;
    let { entries } = watches;
    let conflict = NO_CLAUSE;
    while (conflict === NO_CLAUSE && this.#propagated < this.assigned) {
      const literal = trail[this.#propagated++] ^ 1;
      const end = bounds[literal * BOUNDS + END];
      let next = bounds[literal * BOUNDS + START];
      let kept = next;
      this.ticks += 1 + ((end - next) >> 1);
      while (next < end) {
        const watcher = (entries[kept++] = entries[next++]);
        let other = (entries[kept++] = entries[next++]);
        if (values[other] === TRUE) continue;
        if (watcher > 0) {
          const first = watcher + LITERALS;
          other = entries[kept - 1] = arena[first] ^ arena[first + 1] ^ literal;
          if (values[other] === TRUE) continue;
          const middle = first + arena[watcher + SEARCHED];
          const last = first + arena[watcher + SIZE];
          let at = middle;
          while (at < last && values[arena[at]] === FALSE) at++;
          if (at === last) {
            at = first + 2;
            while (at < middle && values[arena[at]] === FALSE) at++;
            if (at === middle) at = last;
          }
          if (at < last) {
            const replacement = arena[at];
            arena[watcher + SEARCHED] = at - first;
            if (values[replacement] === TRUE) entries[kept - 1] = replacement;
            else {
              arena[first] = other;
              arena[first + 1] = replacement;
              arena[at] = literal;
              watches.add(replacement, watcher, other);
              ({ entries } = watches);
              kept -= 2;
            }
            continue;
          }
        }
        if (values[other] === UNASSIGNED) this.assign(other, Math.abs(watcher));
        else {
          conflict = Math.abs(watcher);
          while (next < end) entries[kept++] = entries[next++];
        }
      }
      bounds[literal * BOUNDS + END] = kept;
    }
    return conflict;
  }

  #attach(clause: number): void {
    const first = this.arena[clause + LITERALS];
    const second = this.arena[clause + LITERALS + 1];
    const watcher = this.arena[clause + SIZE] === 2 ? -clause : clause;
    this.#watches.add(first, watcher, second);
    this.#watches.add(second, watcher, first);
  }
}
