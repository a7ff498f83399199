/** Variables in a binary heap, the highest score first. A score may rise at any time, and never falls. */
export class ScoreHeap {
  /** The score of each variable, from 1. */
  readonly #scores = [0.5];
  readonly #positions = [-1];
  readonly #heap: number[] = [];

  /** Adds the next variable. */
  add(score: number): void {
    this.#scores.push(score);
    this.#positions.push(-1);
    this.restore(this.#scores.length - 1);
  }

  /** Reinserts a variable that was popped, with the score that it had. */
  restore(variable: number): void {
    if (this.#positions[variable] < 0) this.#rise(variable, this.#heap.push(variable) - 1);
  }

  /** Returns the new score. */
  raise(variable: number, amount: number): number {
    this.#scores[variable] += amount;
    if (this.#positions[variable] >= 0) this.#rise(variable, this.#positions[variable]);
    return this.#scores[variable];
  }

  scaleAll(factor: number): void {
    for (let variable = 1; variable < this.#scores.length; variable++) this.#scores[variable] *= factor;
  }

  pop(): number | undefined {
    const heap = this.#heap;
    const scores = this.#scores;
    const last = heap.pop();
    if (last === undefined) return undefined;
    const best = heap.length === 0 ? last : heap[0];
    this.#positions[best] = -1;
    if (best === last) return best;
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[last]) break;
      this.#place(heap[child], at);
    }
    this.#place(last, at);
    return best;
  }

  #rise(variable: number, at: number): void {
    const heap = this.#heap;
    const scores = this.#scores;
    for (; at > 0 && scores[heap[(at - 1) >> 1]] < scores[variable]; at = (at - 1) >> 1)
      this.#place(heap[(at - 1) >> 1], at);
    this.#place(variable, at);
  }

  #place(variable: number, at: number): void {
    this.#heap[at] = variable;
    this.#positions[variable] = at;
  }
}
