/**
 * Chooses the next decision. The focused mode takes the variable that a conflict touched last (Biere and Fröhlich,
 * "Evaluating CDCL Variable Scoring Schemes"), with the value that it last had. The stable mode takes the variable
 * of the highest decaying score, with its value on the longest trail that had no conflict (Biere and Fleury,
 * "Chasing Target Phases").
 *
 * A solver that is asked again and again, with a few conflicts each time, does better with the scores and the last
 * values alone: its next model then lies near the last one.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import { codeOf, UNASSIGNED } from '../model.ts';
import { ScoreHeap } from '../score-heap.ts';
import type { Propagator } from './propagator.ts';

const SCORE_DECAY = 0.95;
const MAX_SCORE = 1e100;
/** The stamps of the queue are renumbered before they outgrow small integers. */
const MAX_STAMP = 2 ** 30;

export class Decisions {
  readonly #state: Propagator;
  readonly #hasModes: boolean;
  #isStable: boolean;

  /** The queue, linked both ways, with 0 for none. The stamps grow towards its front. */
  #older = new Int32Array(16);
  #newer = new Int32Array(16);
  #stamps = new Int32Array(16);
  #stamp = 0;
  #front = 0;
  /** All variables in front of this one are assigned. */
  #next = 0;

  readonly #heap = new ScoreHeap();
  #increment = 1;

  /** For each variable, the literal that it last made true, and that of the target, or 0. */
  #phases = new Int32Array(16);
  #targets = new Int32Array(16);
  #targetLength = 0;

  constructor(state: Propagator, hasModes: boolean) {
    this.#state = state;
    this.#hasModes = hasModes;
    this.#isStable = !hasModes;
  }

  /** A new variable joins the back of the queue, so that at first the variables are decided in their order. */
  add(variable: number): void {
    this.#older = ensureCapacity(this.#older, variable + 1);
    this.#newer = ensureCapacity(this.#newer, variable + 1);
    this.#stamps = ensureCapacity(this.#stamps, variable + 1);
    this.#phases = ensureCapacity(this.#phases, variable + 1);
    this.#targets = ensureCapacity(this.#targets, variable + 1);
    this.#phases[variable] = codeOf(-variable);
    this.#heap.add(0);
    // The entry 0 closes the queue to a ring.
    const back = this.#newer[0];
    this.#newer[variable] = back;
    this.#older[back] = this.#newer[0] = variable;
    this.#stamps[variable] = this.#stamps[back] - 1;
    if (this.#front === 0) this.#front = variable;
    if (this.#next === 0) this.#next = variable;
  }

  setMode(isStable: boolean): void {
    if (!this.#hasModes || isStable === this.#isStable) return;
    this.#isStable = isStable;
    this.#next = this.#front;
    this.#targetLength = 0;
    if (isStable)
      for (let variable = 1; variable <= this.#state.variables; variable++) this.#heap.restore(variable);
  }

  choose(): number | undefined {
    const { values } = this.#state;
    if (this.#isStable) {
      for (let variable = this.#heap.pop(); variable !== undefined; variable = this.#heap.pop())
        if (values[2 * variable] === UNASSIGNED) return this.#targets[variable] || this.#phases[variable];
      return undefined;
    }
    let variable = this.#next;
    while (variable !== 0 && values[2 * variable] !== UNASSIGNED) variable = this.#older[variable];
    this.#next = variable;
    return variable === 0 ? undefined : this.#phases[variable];
  }

  /** `variables` took part in a conflict, and are all assigned. It may reorder them. */
  bump(variables: Int32Array): void {
    if (this.#isStable) {
      if (this.#hasModes) this.#noteTarget();
      for (const variable of variables) this.#raise(variable);
      this.#increment /= SCORE_DECAY;
      return;
    }
    if (this.#stamp > MAX_STAMP) this.#renumber();
    sortByKey(variables, this.#stamps);
    for (const variable of variables) this.#moveToFront(variable);
  }

  backtrack(level: number): void {
    const state = this.#state;
    const { trail, assigned } = state;
    const [phases, stamps] = [this.#phases, this.#stamps];
    state.backtrack(level);
    for (let at = state.assigned; at < assigned; at++) {
      const variable = trail[at] >> 1;
      phases[variable] = trail[at];
      if (this.#isStable) this.#heap.restore(variable);
      else if (this.#next === 0 || stamps[variable] > stamps[this.#next]) this.#next = variable;
    }
  }

  /** Starts again from the target, or from all variables false or all true. */
  rephase(round: number): void {
    if (!this.#hasModes) return;
    for (let variable = 1; variable <= this.#state.variables; variable++) {
      const constant = codeOf(round % 4 === 1 ? variable : -variable);
      this.#phases[variable] = round % 2 === 0 ? this.#targets[variable] || this.#phases[variable] : constant;
    }
    this.#targets.fill(0);
    this.#targetLength = 0;
  }

  #noteTarget(): void {
    const { decisions, trail } = this.#state;
    const length = decisions[decisions.length - 1];
    if (length <= this.#targetLength) return;
    this.#targetLength = length;
    for (let at = 0; at < length; at++) this.#targets[trail[at] >> 1] = trail[at];
  }

  #raise(variable: number): void {
    if (this.#heap.raise(variable, this.#increment) < MAX_SCORE) return;
    this.#heap.scaleAll(1 / MAX_SCORE);
    this.#increment /= MAX_SCORE;
  }

  #moveToFront(variable: number): void {
    const [older, newer] = [this.#older, this.#newer];
    this.#stamps[variable] = ++this.#stamp;
    if (variable === this.#front) return;
    older[newer[variable]] = older[variable];
    newer[older[variable]] = newer[variable];
    older[variable] = this.#front;
    newer[variable] = 0;
    this.#front = older[0] = newer[this.#front] = variable;
  }

  #renumber(): void {
    this.#stamp = 0;
    for (let variable = this.#newer[0]; variable !== 0; variable = this.#newer[variable])
      this.#stamps[variable] = ++this.#stamp;
  }
}

const SHELL_GAPS = [701, 132, 23, 4, 1];

/** Shell sort, since a call of the built-in one with a comparison costs more than these short lists do. */
function sortByKey(items: Int32Array, keys: Int32Array): void {
  for (const gap of SHELL_GAPS) {
    for (let next = gap; next < items.length; next++) {
      const item = items[next];
      let at = next;
      for (; at >= gap && keys[items[at - gap]] > keys[item]; at -= gap) items[at] = items[at - gap];
      items[at] = item;
    }
  }
}
