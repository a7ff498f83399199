/**
 * Swapping two adjacent variables in place (Rudell, "Dynamic Variable Ordering for Ordered Binary Decision
 * Diagrams"). A node of the upper variable that has a child of the lower one is rewritten as a node of the
 * lower one, over new nodes of the upper one, so that every edge to it stays valid. No other node changes, and
 * only nodes of the lower variable can die.
 *
 * This is the inner loop of sifting, so it works on the words of the nodes and not through a kind's rule. The
 * kinds that can swap differ only in what a skipped level means, and in whether they have complement flags.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import type { Rule } from '../rule.ts';
import { HIGH, LOW, type Nodes, REFERENCES, VARIABLE, WORDS } from './nodes.ts';

const FALSE = 0;
const GOLDEN = 0x9e3779b1 | 0;
const MIXER = 0x85ebca6b | 0;

export class Swapper {
  /** The nodes that swaps have visited so far, which measures their work. */
  visited = 0;
  readonly #nodes: Nodes;
  readonly #suppressesZeros: boolean;
  readonly #dropsRedundant: boolean;
  /** The nodes that are rewritten. */
  #moving = new Int32Array(0);
  /** An open hash table of the upper variable's nodes. */
  #table = new Int32Array(0);

  constructor(nodes: Nodes, skipping: Rule['skipping']) {
    this.#nodes = nodes;
    this.#suppressesZeros = skipping === 'zero';
    this.#dropsRedundant = skipping === 'free';
  }

  /** Returns the cofactor of `edge` by `variable`, which is at its top if it occurs. `side` is `LOW` or `HIGH`. */
  cofactor(edge: number, variable: number, side: number): number {
    const { words } = this.#nodes;
    if (words[(edge & ~1) + VARIABLE] === variable) return words[(edge & ~1) + side] ^ (edge & 1);
    return this.#suppressesZeros && side === HIGH ? FALSE : edge;
  }

  swap(upper: number, lower: number): void {
    const moving = this.#partition(upper, lower);
    if (moving === 0) return;
    this.#rewrite(upper, lower, moving);
    this.#removeDead(lower, moving);
  }

  /** Moves the nodes of `upper` that have a child of `lower` out of its list, and returns how many they are. */
  #partition(upper: number, lower: number): number {
    const nodes = this.#nodes;
    const { words } = nodes;
    const count = nodes.counts[upper];
    const list = nodes.edit(upper, count);
    const moved = (this.#moving = ensureCapacity(this.#moving, count));
    let staying = 0;
    let moving = 0;
    // Which list a node joins cannot be predicted, so it is written to both and counted for one.
    for (let at = 0; at < count; at++) {
      const node = list[at];
      const moves =
        +(words[(words[node + LOW] & ~1) + VARIABLE] === lower) |
        +(words[(words[node + HIGH] & ~1) + VARIABLE] === lower);
      moved[moving] = list[staying] = node;
      moving += moves;
      staying += 1 - moves;
    }
    nodes.counts[upper] = staying;
    this.visited += count;
    return moving;
  }

  #rewrite(upper: number, lower: number, moving: number): void {
    const nodes = this.#nodes;
    const [suppressesZeros, dropsRedundant, moved] = [
      this.#suppressesZeros,
      this.#dropsRedundant,
      this.#moving,
    ];
    const staying = nodes.counts[upper];
    const list = nodes.edit(upper, staying + 2 * moving);
    const words = (nodes.words = ensureCapacity(nodes.words, nodes.end + 2 * moving * WORDS));
    const shift = Math.clz32(staying + 2 * moving) - 1;
    const mask = -1 >>> shift;
    const table = (this.#table = ensureCapacity(this.#table, mask + 1));
    table.fill(0, 0, mask + 1);
    for (let at = 0; at < staying; at++) {
      const node = list[at];
      let slot = (Math.imul(words[node + LOW], GOLDEN) + Math.imul(words[node + HIGH], MIXER)) >>> shift;
      while (table[slot] !== 0) slot = (slot + 1) & mask;
      table[slot] = node;
    }

    let { end, vacant } = nodes;
    let count = staying;
    for (let at = 0; at < moving; at++) {
      const parent = moved[at];
      const oldLow = words[parent + LOW];
      const oldHigh = words[parent + HIGH];
      const lowSplits = words[(oldLow & ~1) + VARIABLE] === lower;
      const highSplits = words[(oldHigh & ~1) + VARIABLE] === lower;
      words[(oldLow & ~1) + REFERENCES]--;
      words[(oldHigh & ~1) + REFERENCES]--;
      words[parent + VARIABLE] = lower;
      for (let side = LOW; side <= HIGH; side++) {
        const isZero = suppressesZeros && side === HIGH;
        // A stored low edge has no complement flag.
        const low = lowSplits ? words[oldLow + side] : isZero ? FALSE : oldLow;
        const high = highSplits ? words[(oldHigh & ~1) + side] ^ (oldHigh & 1) : isZero ? FALSE : oldHigh;
        if (suppressesZeros ? high === FALSE : dropsRedundant && low === high) {
          words[parent + side] = low;
          words[(low & ~1) + REFERENCES]++;
          continue;
        }
        const flag = low & 1;
        const first = low ^ flag;
        const second = high ^ flag;
        let slot = (Math.imul(first, GOLDEN) + Math.imul(second, MIXER)) >>> shift;
        let node = table[slot];
        while (node !== 0 && (words[node + LOW] !== first || words[node + HIGH] !== second))
          node = table[(slot = (slot + 1) & mask)];
        if (node !== 0) words[node + REFERENCES]++;
        else {
          node = vacant;
          if (node !== 0) vacant = words[node + LOW];
          else end = (node = end) + WORDS;
          words[node + VARIABLE] = upper;
          words[node + LOW] = first;
          words[node + HIGH] = second;
          words[node + REFERENCES] = 1;
          words[first + REFERENCES]++;
          words[(second & ~1) + REFERENCES]++;
          table[slot] = list[count++] = node;
        }
        words[parent + side] = node | flag;
      }
    }
    nodes.end = end;
    nodes.vacant = vacant;
    nodes.size += count - staying;
    nodes.counts[upper] = count;
    this.visited += 4 * moving;
  }

  /** Frees the nodes of `lower` that have lost all their parents, and lists the rewritten ones with the rest. */
  #removeDead(lower: number, moving: number): void {
    const nodes = this.#nodes;
    const { words } = nodes;
    const count = nodes.counts[lower];
    const list = nodes.edit(lower, count + moving);
    let { vacant } = nodes;
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const node = list[at];
      if (words[node + REFERENCES] !== 0) list[kept++] = node;
      else {
        words[words[node + LOW] + REFERENCES]--;
        words[(words[node + HIGH] & ~1) + REFERENCES]--;
        words[node + LOW] = vacant;
        vacant = node;
      }
    }
    const moved = this.#moving;
    for (let at = 0; at < moving; at++) list[kept + at] = moved[at];
    nodes.vacant = vacant;
    nodes.size -= count - kept;
    nodes.counts[lower] = kept + moving;
    this.visited += count;
  }
}
