/**
 * Gate-level parts that several families share. A word is an array of signals, the least significant
 * first.
 */
import { type CircuitBuilder, FALSE, type Signal } from '../../../variants/problems/circuit.ts';
import { range } from '../family.ts';

/**
 * Declares the words a and b with their bits interleaved. `top` says which end of the words comes first in
 * the order.
 */
export function interleavedWords(
  circuit: CircuitBuilder,
  bits: number,
  top: 'most-significant' | 'least-significant',
): [a: Signal[], b: Signal[]] {
  const a = new Array<Signal>(bits);
  const b = new Array<Signal>(bits);
  for (const bit of top === 'most-significant' ? range(bits).reverse() : range(bits)) {
    a[bit] = circuit.input(`a${bit}`);
    b[bit] = circuit.input(`b${bit}`);
  }
  return [a, b];
}

/** Builds a ripple-carry adder for two words of equal length. The sum has one more bit, the carry out. */
export function add(
  circuit: CircuitBuilder,
  a: readonly Signal[],
  b: readonly Signal[],
  carryIn = FALSE,
): Signal[] {
  let carry = carryIn;
  const sum = a.map((_, bit) => {
    const differ = circuit.xor([a[bit], b[bit]]);
    const digit = circuit.xor([differ, carry]);
    carry = circuit.or([circuit.and([a[bit], b[bit]]), circuit.and([differ, carry])]);
    return digit;
  });
  return [...sum, carry];
}

export function outputWord(
  circuit: Pick<CircuitBuilder, 'output'>,
  name: string,
  word: readonly Signal[],
): void {
  word.forEach((signal, bit) => {
    circuit.output(`${name}${bit}`, signal);
  });
}

/** Counts the pairs of `bits`-bit numbers with a < b. The same number of pairs have a sum that overflows. */
export function orderedPairs(bits: number): bigint {
  const values = 1n << BigInt(bits);
  return (values * (values - 1n)) / 2n;
}
