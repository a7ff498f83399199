/**
 * The watch lists of all literals, in one array. An entry is a clause and a blocking literal; the clause is not
 * visited if that literal is true. A list that outgrows its place moves to the end of the array.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';

export const START = 0;
export const END = 1;
const LIMIT = 2;
/** The words that `bounds` has for each literal. */
export const BOUNDS = 4;
const FIRST_WORDS = 8;

export class Watches {
  entries = new Int32Array(256);
  bounds = new Int32Array(64);
  #used = 0;

  reserve(literals: number): void {
    this.bounds = ensureCapacity(this.bounds, literals * BOUNDS);
  }

  /** This may replace `entries`. */
  add(literal: number, watcher: number, blocking: number): void {
    const { bounds } = this;
    const at = literal * BOUNDS;
    if (bounds[at + END] === bounds[at + LIMIT]) this.#enlarge(at);
    const end = bounds[at + END];
    this.entries[end] = watcher;
    this.entries[end + 1] = blocking;
    bounds[at + END] = end + 2;
  }

  /** Empties every list. Each keeps its place. */
  clear(): void {
    const { bounds } = this;
    for (let at = 0; at < bounds.length; at += BOUNDS) bounds[at + END] = bounds[at + START];
  }

  #enlarge(at: number): void {
    const { bounds } = this;
    const [start, length] = [this.#used, bounds[at + END] - bounds[at + START]];
    this.#used += Math.max(FIRST_WORDS, 2 * length);
    const entries = (this.entries = ensureCapacity(this.entries, this.#used));
    for (let word = 0; word < length; word++) entries[start + word] = entries[bounds[at + START] + word];
    bounds[at + START] = start;
    bounds[at + END] = start + length;
    bounds[at + LIMIT] = this.#used;
  }
}
