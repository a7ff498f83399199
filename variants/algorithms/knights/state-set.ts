import { powerOfTwoAbove } from '../../kernel/node-store.ts';

/** A set of byte strings of one length, numbered as they are added: one layer of a frontier search. */
export class StateSet {
  size = 0;
  readonly #width: number;
  #bytes: Uint8Array;
  /**
   * The hash table, with open addressing. A slot holds the number of a state plus one, or 0 if it is
   * empty.
   */
  #slots: Int32Array;

  /** The set grows beyond `expected` states as needed. */
  constructor(width: number, expected = 8) {
    const room = powerOfTwoAbove(expected);
    this.#width = width;
    this.#bytes = new Uint8Array(room * width);
    this.#slots = new Int32Array(2 * room);
  }

  /** Copies state `number` into `into`. */
  read(number: number, into: Uint8Array): void {
    const [bytes, start] = [this.#bytes, number * this.#width];
    for (let at = 0; at < into.length; at++) into[at] = bytes[start + at];
  }

  /** Adds `state` if it is new, and returns its number. New states are numbered consecutively. */
  add(state: Uint8Array): number {
    const slot = this.#slotOf(state);
    if (this.#slots[slot] !== 0) return this.#slots[slot] - 1;
    const [bytes, start] = [this.#bytes, this.size * this.#width];
    for (let at = 0; at < state.length; at++) bytes[start + at] = state[at];
    this.#slots[slot] = ++this.size;
    if (2 * this.size === this.#slots.length) this.#grow();
    return this.size - 1;
  }

  #slotOf(state: Uint8Array): number {
    const [bytes, slots, width] = [this.#bytes, this.#slots, this.#width];
    let hash = 0;
    for (let at = 0; at < width; at++) hash = Math.imul(hash ^ state[at], 0x9e3779b1) ^ (hash >>> 15);
    for (let slot = (hash ^ (hash >>> 16)) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      if (slots[slot] === 0) return slot;
      const start = (slots[slot] - 1) * width;
      let at = 0;
      while (at < width && bytes[start + at] === state[at]) at++;
      if (at === width) return slot;
    }
  }

  #grow(): void {
    const bytes = new Uint8Array(2 * this.#bytes.length);
    bytes.set(this.#bytes);
    this.#bytes = bytes;
    this.#slots = new Int32Array(2 * this.#slots.length);
    const state = new Uint8Array(this.#width);
    for (let number = 0; number < this.size; number++) {
      this.read(number, state);
      this.#slots[this.#slotOf(state)] = number + 1;
    }
  }
}
