/**
 * A set of markings, numbered in the order of insertion. Each is packed into as few bits per place as the
 * largest token count needs.
 */
import type { Marking } from './token-game.ts';

const FIRST_MARKINGS = 1 << 8;

export function createMarkingTable(places: number) {
  let bits = 1;
  let width = Math.ceil(places / 32);
  let words = new Int32Array(FIRST_MARKINGS * width);
  /** The hash table. A bucket holds the number of a marking plus one. */
  let table = new Int32Array(2 * FIRST_MARKINGS);
  let count = 0;

  function write(index: number, place: number, tokens: number): void {
    const at = index * width + ((place * bits) >> 5);
    const shift = (place * bits) & 31;
    words[at] = (words[at] & ~((-1 >>> (32 - bits)) << shift)) | (tokens << shift);
  }

  function read(index: number, into: Marking): void {
    const mask = -1 >>> (32 - bits);
    for (let place = 0, bit = 0; place < places; place++, bit += bits)
      into[place] = (words[index * width + (bit >> 5)] >>> (bit & 31)) & mask;
  }

  function bucketOf(index: number): number {
    const start = index * width;
    let hash = 0;
    for (let at = start; at < start + width; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ words[at], 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    for (let bucket = hash ^ (hash >>> 13); ; bucket++) {
      const other = table[(bucket &= table.length - 1)] - 1;
      if (other < 0) return bucket;
      let same = 0;
      while (same < width && words[other * width + same] === words[start + same]) same++;
      if (same === width) return bucket;
    }
  }

  function rehash(size: number): void {
    table = new Int32Array(size);
    for (let index = 0; index < count; index++) table[bucketOf(index)] = index + 1;
  }

  function widen(tokens: number): void {
    const [old, oldBits, oldWidth] = [words, bits, width];
    while (tokens >= 2 ** bits) bits *= 2;
    width = Math.ceil((places * bits) / 32);
    words = new Int32Array((table.length / 2) * width);
    for (let index = 0; index <= count; index++) {
      for (let place = 0, bit = 0; place < places; place++, bit += oldBits)
        write(index, place, (old[index * oldWidth + (bit >> 5)] >>> (bit & 31)) & (2 ** oldBits - 1));
    }
    rehash(table.length);
  }

  return {
    count: (): number => count,
    read,
    /** Starts a draft as a copy of a marking. `put` changes the draft, and `add` stores it. */
    draft: (index: number): void => {
      for (let at = 0; at < width; at++) words[count * width + at] = words[index * width + at];
    },
    put: (place: number, tokens: number): void => {
      if (bits < 32 && tokens >>> bits !== 0) widen(tokens);
      write(count, place, tokens);
    },
    /** Stores the drafted marking if it is new, and returns its number. */
    add: (): number => {
      const bucket = bucketOf(count);
      if (table[bucket] !== 0) return table[bucket] - 1;
      table[bucket] = ++count;
      if (2 * count === table.length) {
        const old = words;
        (words = new Int32Array(2 * count * width)).set(old);
        rehash(4 * count);
      }
      return count - 1;
    },
  };
}
