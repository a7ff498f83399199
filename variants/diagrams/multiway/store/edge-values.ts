/**
 * Natural numbers of any size, encoded in 32 bits for the edges of EV+MDDs. A small number is its own
 * code. A large one is a negative index into a table of unique big integers, so equal numbers have equal
 * codes and nodes can still be compared word by word.
 */
import { createBigIntegerTable } from '../../../kernel/big-integer-table.ts';
import type { ExactCount } from '../../../kernel/exact-count.ts';

export type Value = number;

const LARGE = 2 ** 30;

export type EdgeValues = ReturnType<typeof createEdgeValues>;

export function createEdgeValues() {
  const { numbers: large, indexOf, clear } = createBigIntegerTable();
  const exact = (value: Value): bigint => (value >= 0 ? BigInt(value) : large[~value]);

  const encode = (number: bigint): Value => (number < LARGE ? Number(number) : ~indexOf(number));

  return {
    encode,
    toCount: (value: Value): ExactCount => (value >= 0 ? value : large[~value]),
    plus: (left: Value, right: Value): Value =>
      (left | right) >= 0 && left + right < LARGE ? left + right : encode(exact(left) + exact(right)),
    /** `left` must not be less than `right`. */
    minus: (left: Value, right: Value): Value =>
      (left | right) >= 0 ? left - right : encode(exact(left) - exact(right)),
    isLess: (left: Value, right: Value): boolean =>
      (left | right) >= 0 ? left < right : exact(left) < exact(right),
    clear,
  };
}
