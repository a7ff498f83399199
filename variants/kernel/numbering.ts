/** Numbers tuples of integers from 1, in the order in which they are first seen. */
import { ensureCapacity } from './ensure-capacity.ts';

const FIRST_TABLE_SIZE = 1 << 8;
const VACANT = 0;

export function createNumbering(width: number) {
  const key = new Int32Array(width);
  let tuples = new Int32Array(width);
  let table = new Int32Array(FIRST_TABLE_SIZE);
  let count = 0;

  /** Returns the bucket that holds the tuple at `start` in `words`, or the free bucket where it belongs. */
  function bucketOf(words: Int32Array, start: number): number {
    let hash = 0;
    for (let at = 0; at < width; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[start + at], 0x9e3779b1);
    for (let bucket = hash ^ (hash >>> 15); ; bucket++) {
      const known = table[(bucket &= table.length - 1)];
      if (known === VACANT) return bucket;
      let same = 0;
      while (same < width && tuples[known * width + same] === words[start + same]) same++;
      if (same === width) return bucket;
    }
  }

  return {
    /** Write a tuple here before calling `number`. */
    key,
    number: (): number => {
      const bucket = bucketOf(key, 0);
      if (table[bucket] !== VACANT) return table[bucket];
      table[bucket] = ++count;
      tuples = ensureCapacity(tuples, (count + 1) * width);
      for (let at = 0; at < width; at++) tuples[count * width + at] = key[at];
      if (2 * count > table.length) {
        table = new Int32Array(4 * table.length);
        for (let known = 1; known <= count; known++) table[bucketOf(tuples, known * width)] = known;
      }
      return count;
    },
    field: (number: number, at: number): number => tuples[number * width + at],
    count: (): number => count,
    clear: (): void => {
      table = new Int32Array(FIRST_TABLE_SIZE);
      count = 0;
    },
  };
}
