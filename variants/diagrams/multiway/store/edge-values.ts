/**
 * Natural numbers of any size, encoded in 32 bits for the edges of EV+MDDs. A small number is its own
 * code. A large one is a negative index into a table of unique big integers, so equal numbers have equal
 * codes and nodes can still be compared word by word.
 */
import type { ExactCount } from '../../../kernel/exact-count.ts';

export type Value = number;

const LARGE = 2 ** 30;

export type EdgeValues = ReturnType<typeof createEdgeValues>;

export function createEdgeValues() {
  const large: bigint[] = [];
  const codes = new Map<bigint, Value>();
  const exact = (value: Value): bigint => (value >= 0 ? BigInt(value) : large[~value]);

  function encode(number: bigint): Value {
    if (number < LARGE) return Number(number);
    const code = codes.get(number) ?? -large.push(number);
    codes.set(number, code);
    return code;
  }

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
    clear: (): void => {
      large.length = 0;
      codes.clear();
    },
  };
}
