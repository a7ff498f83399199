import { HIGH, LOW, type Nodes, REFERENCES, WORDS } from './nodes.ts';

const BITS = 32;
/** Beyond this many passes over the nodes, roots share their bits, and some variables only seem to interact. */
const MAX_PASSES = 16;

/**
 * Tells whether some root depends on both of two variables. Swapping two that do not interact changes no node.
 * Each root has a bit, which is handed down to all its nodes and from them to their variables.
 */
export class Interactions {
  readonly #passes: number;
  /** For each variable, the bits of the roots that depend on it. */
  readonly #supports: Int32Array;

  /** Variable `v` must be at level `v`, and the roots must not yet be counted as references. */
  constructor({ words, end, lists, counts }: Nodes, roots: readonly number[]) {
    // A root inside another adds nothing.
    const outer = [...new Set(roots.map((root) => root & ~1))].filter(
      (node) => words[node + REFERENCES] === 0,
    );
    const passes = (this.#passes = Math.min(Math.ceil(outer.length / BITS), MAX_PASSES));
    this.#supports = new Int32Array(counts.length * passes);
    const reachedFrom = new Int32Array(end / WORDS);
    for (let pass = 0; pass < passes; pass++) {
      reachedFrom.fill(0);
      outer.forEach((node, at) => {
        const bit = Math.floor((at * Math.min(passes * BITS, outer.length)) / outer.length);
        if (Math.floor(bit / BITS) === pass) reachedFrom[node / WORDS] |= 1 << (bit % BITS);
      });
      for (let variable = counts.length - 1; variable > 0; variable--) {
        const list = lists[variable];
        let support = 0;
        for (let at = 0; at < counts[variable]; at++) {
          const bits = reachedFrom[list[at] >> 2];
          support |= bits;
          reachedFrom[words[list[at] + LOW] >> 2] |= bits;
          reachedFrom[words[list[at] + HIGH] >> 2] |= bits;
        }
        this.#supports[variable * passes + pass] = support;
      }
    }
  }

  holdsFor(a: number, b: number): boolean {
    const [passes, supports] = [this.#passes, this.#supports];
    for (let pass = 0; pass < passes; pass++)
      if ((supports[a * passes + pass] & supports[b * passes + pass]) !== 0) return true;
    return false;
  }
}
