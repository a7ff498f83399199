/** Exact counting that pays for a `bigint` only once a count has outgrown a double. */

/** A non-negative integer; a `number` only while that is exact. */
export type Tally = number | bigint;

export function add(left: Tally, right: Tally): Tally {
  if (typeof left === 'number' && typeof right === 'number' && left + right <= Number.MAX_SAFE_INTEGER) {
    return left + right;
  }
  return BigInt(left) + BigInt(right);
}

/** `tally` times 2^`bits`, less `fewer` times `tally`. */
export function scale(tally: Tally, bits: number, fewer = 0): Tally {
  if (tally === 0 || (bits === 0 && fewer === 0)) return tally;
  if (typeof tally === 'number' && bits < POWERS.length && tally * POWERS[bits] <= Number.MAX_SAFE_INTEGER) {
    return tally * (POWERS[bits] - fewer);
  }
  const shifted = BigInt(tally) << BigInt(bits);
  return fewer === 0 ? shifted : shifted - BigInt(tally) * BigInt(fewer);
}

const POWERS = Float64Array.from({ length: 53 }, (_, bits) => 2 ** bits);

// A double also holds a large count exactly if its low bits are zeros, as they are where variables are
// free. These two keep such a count a number. It may go into `scale` or a table, but must be printed by `BigInt`.

export function addWide(left: Tally, right: Tally): Tally {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (sum - left === right && sum - right === left) return sum;
  }
  return BigInt(left) + BigInt(right);
}

export function shiftWide(tally: Tally, bits: number): Tally {
  if (tally === 0) return 0;
  const product =
    typeof tally === 'number' && bits < WIDE_POWERS.length ? tally * WIDE_POWERS[bits] : Infinity;
  return product < Infinity ? product : BigInt(tally) << BigInt(bits);
}

const WIDE_POWERS = Float64Array.from({ length: 1024 }, (_, bits) => Number(1n << BigInt(bits)));

/** One tally for each index below `size`, at eight bytes each until one is large. Others are not kept. */
export class TallyTable {
  /** 0: not known. Positive: the tally, or a half for zero. Negative: a position in `large`, from -1. */
  readonly #codes: Float64Array;
  readonly #large: bigint[] = [];

  constructor(size: number) {
    this.#codes = new Float64Array(size);
  }

  get(index: number): Tally | undefined {
    const code = index < this.#codes.length ? this.#codes[index] : 0;
    if (code === 0) return undefined;
    return code > 0 ? Math.floor(code) : this.#large[-code - 1];
  }

  set(index: number, tally: Tally): Tally {
    this.#codes[index] = typeof tally === 'number' ? Math.max(tally, 0.5) : -this.#large.push(tally);
    return tally;
  }
}
