/** Exact counting that uses a `bigint` only once a count has outgrown a double. */

/** A non-negative integer. It is a `number` only while that is exact. */
export type ExactCount = number | bigint;

export function add(left: ExactCount, right: ExactCount): ExactCount {
  if (typeof left === 'number' && typeof right === 'number' && left + right <= Number.MAX_SAFE_INTEGER) {
    return left + right;
  }
  return BigInt(left) + BigInt(right);
}

/** Returns `count` × (2^`bits` - `fewer`). */
export function scale(count: ExactCount, bits: number, fewer = 0): ExactCount {
  if (count === 0 || (bits === 0 && fewer === 0)) return count;
  if (typeof count === 'number' && bits < POWERS.length && count * POWERS[bits] <= Number.MAX_SAFE_INTEGER) {
    return count * (POWERS[bits] - fewer);
  }
  const shifted = BigInt(count) << BigInt(bits);
  return fewer === 0 ? shifted : shifted - BigInt(count) * BigInt(fewer);
}

const POWERS = Float64Array.from({ length: 53 }, (_, bits) => 2 ** bits);

// A double also holds a large count exactly if its low bits are zeros, as they are where variables are free.
// `addWide` and `shiftWide` keep such a count a `number`. It may be passed to `scale` or stored in a table,
// but must be converted with `BigInt` to be printed.

export function addWide(left: ExactCount, right: ExactCount): ExactCount {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (sum - left === right && sum - right === left) return sum;
  }
  return BigInt(left) + BigInt(right);
}

export function shiftWide(count: ExactCount, bits: number): ExactCount {
  if (count === 0) return 0;
  const product =
    typeof count === 'number' && bits < WIDE_POWERS.length ? count * WIDE_POWERS[bits] : Infinity;
  return product < Infinity ? product : BigInt(count) << BigInt(bits);
}

const WIDE_POWERS = Float64Array.from({ length: 1024 }, (_, bits) => Number(1n << BigInt(bits)));

/**
 * Stores a count for each index below `size`, in eight bytes unless it is large. Other indices are
 * ignored.
 */
export class CountTable {
  /**
   * 0 means unknown. A positive code is the count, with 0.5 for zero. A negative code is a position in
   * `large`, from -1.
   */
  readonly #codes: Float64Array;
  readonly #large: bigint[] = [];

  constructor(size: number) {
    this.#codes = new Float64Array(size);
  }

  get(index: number): ExactCount | undefined {
    const code = index < this.#codes.length ? this.#codes[index] : 0;
    if (code === 0) return undefined;
    return code > 0 ? Math.floor(code) : this.#large[-code - 1];
  }

  set(index: number, count: ExactCount): ExactCount {
    this.#codes[index] = typeof count === 'number' ? Math.max(count, 0.5) : -this.#large.push(count);
    return count;
  }
}
