/** A ripple-carry adder. With the most significant bits on top, all its outputs share a linear diagram. */
import { CircuitBuilder } from '../../variants/problems/circuit.ts';
import { add, interleavedWords, orderedPairs, outputWord } from './arithmetic-parts.ts';
import { CLOSED_FORM, counts, type Family, range, twoToThe } from './family.ts';

export const adder: Family = {
  name: 'adder',
  summary: 'the sum of two N-bit numbers',
  sizes: { min: 1, max: 4096 },
  tasks: {
    compile: {
      problem(bits) {
        const circuit = new CircuitBuilder();
        const [a, b] = interleavedWords(circuit, bits, 'most-significant');
        outputWord(circuit, 's', add(circuit, a, b));
        return circuit.build();
      },
      answer: (bits) => counts([...range(bits).map(() => twoToThe(2 * bits - 1)), orderedPairs(bits)]),
      knownBy: CLOSED_FORM,
    },
  },
};
