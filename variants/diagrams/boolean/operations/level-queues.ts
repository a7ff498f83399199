/**
 * A queue of requests for each level. The queues are chains of small chunks from one pool, so that the memory of
 * a level that is done serves the levels below it.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';

/** A request is two operands, and the place that waits for their result. */
export const REQUEST_WORDS = 3;
/** A chunk holds requests, and in its last word the start of the next chunk. The first chunk is never used. */
const CHUNK_WORDS = 64;
const LINK = CHUNK_WORDS - 1;

export class LevelQueues {
  words = new Int32Array(16 * CHUNK_WORDS);
  readonly counts: Int32Array;
  readonly #heads: Int32Array;
  readonly #tails: Int32Array;
  #end = CHUNK_WORDS;
  #vacant = 0;

  constructor(levels: number) {
    this.counts = new Int32Array(levels + 1);
    this.#heads = new Int32Array(levels + 1);
    this.#tails = new Int32Array(levels + 1);
  }

  push(level: number, f: number, g: number, place: number): void {
    let at = this.#tails[level];
    if (at === 0) at = this.#heads[level] = this.#takeChunk();
    else if ((at & LINK) === LINK) {
      const chunk = this.#takeChunk();
      at = this.words[at] = chunk;
    }
    const { words } = this;
    words[at] = f;
    words[at + 1] = g;
    words[at + 2] = place;
    this.#tails[level] = at + REQUEST_WORDS;
    this.counts[level]++;
  }

  /** Empties a level's queue into `target`, which must have room for it. */
  drain(level: number, target: Int32Array): void {
    const { words } = this;
    const length = REQUEST_WORDS * this.counts[level];
    for (let chunk = this.#heads[level], done = 0; done < length;) {
      const size = Math.min(LINK, length - done);
      for (let at = 0; at < size; at++) target[done + at] = words[chunk + at];
      done += size;
      const next = words[chunk + LINK];
      words[chunk + LINK] = this.#vacant;
      this.#vacant = chunk;
      chunk = next;
    }
    this.counts[level] = this.#tails[level] = 0;
  }

  #takeChunk(): number {
    const chunk = this.#vacant === 0 ? this.#end : this.#vacant;
    if (this.#vacant === 0) this.words = ensureCapacity(this.words, (this.#end += CHUNK_WORDS));
    else this.#vacant = this.words[chunk + LINK];
    return chunk;
  }
}
