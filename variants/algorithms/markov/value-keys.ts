/** Positive values whose logarithms differ by less than this are taken to differ only by rounding. */
const TOLERANCE = 1e-13;

/** The key of 1, and of every value that differs from 1 only by rounding. */
export const KEY_OF_ONE = 0;

/**
 * Returns a function that gives the same key to values that differ only by rounding. Rounding each value to
 * fewer digits would not do, since two close values can lie on either side of any fixed boundary.
 */
export function createValueKeys(): (value: number) => number {
  const keys = new Set([KEY_OF_ONE]);
  return (value) => {
    const own = Math.floor(Math.log(value) / TOLERANCE + 0.5);
    const key = [own, own - 1, own + 1].find((near) => keys.has(near)) ?? own;
    keys.add(key);
    return key;
  };
}
