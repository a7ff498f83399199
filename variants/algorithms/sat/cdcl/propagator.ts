/**
 * The clauses and the assignment of the clause-learning solver, and unit propagation by two watched
 * literals. Literals are codes. A clause is a position in one array: its size, its glue, the conflict
 * at which it was last used, and its literals, of which the first two are watched.
 */
import { FALSE, TRUE, UNASSIGNED } from '../model.ts';

export const NO_CLAUSE = 0;
export const SIZE = 0;
/** For a learnt clause, the number of decision levels among its literals. */
export const GLUE = 1;
export const LAST_USED = 2;
export const LITERALS = 3;
/** The glue that marks an original clause, as opposed to a learnt one. */
export const ORIGINAL = 0;

const FIRST_CLAUSE = 1;

function grow<Values extends Int8Array | Int32Array>(
  old: Values,
  create: new (length: number) => Values,
): Values {
  const larger = new create(2 * old.length);
  larger.set(old);
  return larger;
}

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

  #arenaEnd = FIRST_CLAUSE;
  #propagated = 0;
  /**
   * The watch list of each literal, as pairs of a clause and a blocking literal. The clause is not visited
   * if the blocking literal is true. A binary clause is stored negated, and is never visited.
   */
  readonly #watches: number[][] = [[], []];
  #watchEnds = new Int32Array(32);

  addVariable(): number {
    if (++this.variables === this.levels.length) {
      this.values = grow(this.values, Int8Array);
      this.levels = grow(this.levels, Int32Array);
      this.reasons = grow(this.reasons, Int32Array);
      this.trail = grow(this.trail, Int32Array);
      this.#watchEnds = grow(this.#watchEnds, Int32Array);
    }
    this.#watches.push([], []);
    return this.variables;
  }

  /** The clause must have at least two literals. */
  addClause(literals: readonly number[], glue: number, now: number): number {
    const clause = this.#arenaEnd;
    this.#arenaEnd += LITERALS + literals.length;
    while (this.#arenaEnd > this.arena.length) this.arena = grow(this.arena, Int32Array);
    const { arena } = this;
    arena[clause + SIZE] = literals.length;
    arena[clause + GLUE] = glue;
    arena[clause + LAST_USED] = now;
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

  /** Deletes these clauses and all satisfied ones, and compacts the rest. Call only at decision level 0. */
  deleteClauses(deleted: ReadonlySet<number>): void {
    const { arena, values } = this;
    const all = this.clauses();
    this.#watchEnds.fill(0);
    this.reasons.fill(NO_CLAUSE);
    this.#arenaEnd = FIRST_CLAUSE;
    for (const clause of all) {
      const end = clause + LITERALS + arena[clause + SIZE];
      let isKept = !deleted.has(clause);
      for (let at = clause + LITERALS; isKept && at < end; at++) isKept = values[arena[at]] !== TRUE;
      if (!isKept) continue;
      arena.copyWithin(this.#arenaEnd, clause, end);
      this.#attach(this.#arenaEnd);
      this.#arenaEnd += end - clause;
    }
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.levels[literal >> 1] = this.decisions.length;
    this.reasons[literal >> 1] = reason;
    this.trail[this.assigned++] = literal;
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
    let conflict = NO_CLAUSE;
    while (conflict === NO_CLAUSE && this.#propagated < this.assigned) {
      const literal = trail[this.#propagated++] ^ 1;
      const watches = this.#watches[literal];
      const end = this.#watchEnds[literal];
      let kept = 0;
      for (let next = 0; next < end; next += 2) {
        const watcher = (watches[kept] = watches[next]);
        let other = (watches[kept + 1] = watches[next + 1]);
        kept += 2;
        if (values[other] === TRUE || conflict !== NO_CLAUSE) continue;
        if (watcher > 0) {
          const first = watcher + LITERALS;
          other = watches[kept - 1] = arena[first] ^ arena[first + 1] ^ literal;
          if (values[other] === TRUE) continue;
          const last = first + arena[watcher + SIZE];
          let at = first + 2;
          while (at < last && values[arena[at]] === FALSE) at++;
          if (at < last) {
            const replacement = arena[at];
            if (values[replacement] === TRUE) {
              watches[kept - 1] = replacement;
              continue;
            }
            arena[first] = other;
            arena[first + 1] = replacement;
            arena[at] = literal;
            this.#watch(replacement, watcher, other);
            kept -= 2;
            continue;
          }
        }
        if (values[other] === FALSE) conflict = Math.abs(watcher);
        else this.assign(other, Math.abs(watcher));
      }
      this.#watchEnds[literal] = kept;
    }
    return conflict;
  }

  #attach(clause: number): void {
    const first = this.arena[clause + LITERALS];
    const second = this.arena[clause + LITERALS + 1];
    const watcher = this.arena[clause + SIZE] === 2 ? -clause : clause;
    this.#watch(first, watcher, second);
    this.#watch(second, watcher, first);
  }

  #watch(literal: number, watcher: number, other: number): void {
    const watches = this.#watches[literal];
    const end = this.#watchEnds[literal];
    watches[end] = watcher;
    watches[end + 1] = other;
    this.#watchEnds[literal] = end + 2;
  }
}
