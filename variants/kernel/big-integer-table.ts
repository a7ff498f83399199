/** A table of distinct big integers, so that a node can hold one as a 32-bit index and compare it as a word. */
import { StoreFullError } from './node-store.ts';

/** V8 hashes a bigint by its lowest 64 bits, in which all multiples of 2⁶⁴ agree. So we hash a residue. */
const PRIME = 1_000_000_007n;
/** The largest number of entries that a Map takes. */
const MAX_ENTRIES = 2 ** 24 - 1;

export function createBigIntegerTable() {
  const numbers: bigint[] = [];
  /** `firsts` and `links` chain the numbers that have the same residue. */
  const firsts = new Map<number, number>();
  const links: (number | undefined)[] = [];
  return {
    numbers: numbers as readonly bigint[],
    /** Returns the index of `number` in `numbers`, adding it if it is new. */
    indexOf: (number: bigint): number => {
      const residue = Number(number % PRIME);
      const first = firsts.get(residue);
      for (let at = first; at !== undefined; at = links[at]) if (numbers[at] === number) return at;
      if (numbers.length === MAX_ENTRIES) throw new StoreFullError('the table of large numbers is full');
      firsts.set(residue, numbers.length);
      links.push(first);
      return numbers.push(number) - 1;
    },
    clear: (): void => {
      numbers.length = links.length = 0;
      firsts.clear();
    },
  };
}
