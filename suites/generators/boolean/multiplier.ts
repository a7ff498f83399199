/**
 * An array multiplier, like ISCAS'85 c6288, in the order a0 b0 a1 b1 … from the top. Its middle bits
 * need exponentially many nodes in every order.
 */
import { CircuitBuilder, FALSE, type Signal } from '../../../variants/problems/circuit.ts';
import { counts, type Family, range } from '../family.ts';
import { add, interleavedWords, outputWord } from './arithmetic-parts.ts';

const MAX_ENUMERATED_BITS = 15;

/** For each bit of the product, counts the pairs of factors that set it. */
function onesOfAllProducts(bits: number): number[] {
  const values = 2 ** bits;
  const lowHalves = new Float64Array(values);
  const highHalves = new Float64Array(values);
  for (let a = 0; a < values; a++) {
    for (let b = 0; b < values; b++) {
      lowHalves[(a * b) & (values - 1)]++;
      highHalves[(a * b) >> bits]++;
    }
  }
  return [lowHalves, highHalves].flatMap((halves) =>
    range(bits).map((bit) => halves.reduce((ones, pairs, half) => ones + ((half >> bit) & 1) * pairs, 0)),
  );
}

export const multiplier: Family = {
  name: 'multiplier',
  summary: 'the product of two N-bit numbers',
  sizes: { min: 1, max: 64 },
  tasks: {
    compile: {
      problem(bits) {
        const circuit = new CircuitBuilder();
        const [a, b] = interleavedWords(circuit, bits, 'least-significant');
        const settled: Signal[] = [];
        let running = a.map(() => FALSE);
        for (const factor of b) {
          const row = a.map((digit) => circuit.and([digit, factor]));
          const [lowest, ...rest] = add(circuit, running, row);
          settled.push(lowest);
          running = rest;
        }
        outputWord(circuit, 'p', [...settled, ...running]);
        return circuit.build();
      },
      answer: (bits) => (bits <= MAX_ENUMERATED_BITS ? counts(onesOfAllProducts(bits)) : undefined),
      knownBy: 'multiplying all pairs',
    },
  },
};
