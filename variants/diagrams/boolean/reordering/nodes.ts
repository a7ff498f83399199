/**
 * The nodes during a reordering: they know their variable instead of their level, count their references,
 * and are listed by variable. There is no unique table, since a swap looks up nodes of one variable only and
 * builds a small table for that.
 *
 * An edge is the address of its node's first word, plus the complement flag.
 */
import { TERMINALS } from '../../../kernel/edge.ts';
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';

export const VARIABLE = 0;
export const LOW = 1;
export const HIGH = 2;
export const REFERENCES = 3;
export const WORDS = 4;
export const FIRST_NODE = TERMINALS * WORDS;

const EMPTY = new Int32Array(0);

export class Nodes {
  words = new Int32Array(FIRST_NODE);
  /** The address after the last slot that was ever used. */
  end = FIRST_NODE;
  /** The first slot of the free list, which is linked through `LOW`, or 0. */
  vacant = 0;
  size = 0;
  /** For each variable, the addresses of its nodes, and how many there are. */
  readonly lists: Int32Array<ArrayBuffer>[];
  readonly counts: Int32Array;

  #saved = { words: EMPTY, end: 0, vacant: 0, size: 0 };
  /** The lists as they were at the checkpoint, for the variables that have changed since. */
  readonly #savedLists: Int32Array<ArrayBuffer>[];
  readonly #savedCounts: Int32Array;
  readonly #changed: number[] = [];

  constructor(variables: number) {
    this.lists = Array.from({ length: variables + 1 }, () => EMPTY);
    this.counts = new Int32Array(variables + 1);
    this.#savedLists = this.lists.slice();
    this.#savedCounts = new Int32Array(variables + 1).fill(-1);
  }

  /** Adds a node that is known to be new. */
  add(variable: number, low: number, high: number): number {
    const words = (this.words = ensureCapacity(this.words, this.end + WORDS));
    const node = this.end;
    this.end += WORDS;
    words[node + VARIABLE] = variable;
    words[node + LOW] = low;
    words[node + HIGH] = high;
    words[(low & ~1) + REFERENCES]++;
    words[(high & ~1) + REFERENCES]++;
    const list = (this.lists[variable] = ensureCapacity(this.lists[variable], this.counts[variable] + 1));
    list[this.counts[variable]++] = node;
    this.size++;
    return node;
  }

  /** Returns the list of `variable` for changing, with room for `length` nodes. */
  edit(variable: number, length: number): Int32Array {
    if (this.#savedCounts[variable] < 0) {
      const [list, count] = [this.lists[variable], this.counts[variable]];
      const saved = (this.#savedLists[variable] = ensureCapacity(this.#savedLists[variable], count));
      for (let at = 0; at < count; at++) saved[at] = list[at];
      this.#savedCounts[variable] = count;
      this.#changed.push(variable);
    }
    return (this.lists[variable] = ensureCapacity(this.lists[variable], length));
  }

  checkpoint(): void {
    const { end, vacant, size } = this;
    const words = this.#saved.words.length >= end ? this.#saved.words : new Int32Array(this.words.length);
    words.set(this.words.subarray(0, end));
    this.#saved = { words, end, vacant, size };
    for (const variable of this.#changed.splice(0)) this.#savedCounts[variable] = -1;
  }

  /** Returns to the checkpoint, which stays valid. */
  restore(): void {
    const { words, end, vacant, size } = this.#saved;
    this.words.set(words.subarray(0, end));
    Object.assign(this, { end, vacant, size });
    for (const variable of this.#changed.splice(0)) {
      [this.lists[variable], this.#savedLists[variable]] = [this.#savedLists[variable], this.lists[variable]];
      this.counts[variable] = this.#savedCounts[variable];
      this.#savedCounts[variable] = -1;
    }
  }
}
