/** A magnitude comparator with the outputs less, equal and greater, most significant bits on top. */
import { CircuitBuilder, FALSE, not, TRUE } from '../../../variants/problems/circuit.ts';
import { designGenerator } from '../arithmetic/design.ts';
import { comparatorOfChips } from '../arithmetic/sn74l85.ts';
import { CLOSED_FORM, counts, type Family, powerOfTwo, range } from '../family.ts';
import { interleavedWords, orderedPairs } from './arithmetic-parts.ts';

export const comparator: Family = {
  name: 'comparator',
  summary:
    'whether one N-bit number is less than, equal to or greater than another; for verify, a row of SN74L85s',
  sizes: { min: 1, max: 16384 },
  tasks: {
    compile: {
      problem(bits) {
        const circuit = new CircuitBuilder();
        const [a, b] = interleavedWords(circuit, bits, 'most-significant');
        let less = FALSE;
        let equal = TRUE;
        for (const bit of range(bits)) {
          const same = not(circuit.xor([a[bit], b[bit]]));
          less = circuit.or([circuit.and([not(a[bit]), b[bit]]), circuit.and([same, less])]);
          equal = circuit.and([same, equal]);
        }
        circuit.output('less', less);
        circuit.output('equal', equal);
        circuit.output('greater', not(circuit.or([less, equal])));
        return circuit.build();
      },
      answer: (bits) => counts([orderedPairs(bits), powerOfTwo(bits), orderedPairs(bits)]),
      knownBy: CLOSED_FORM,
    },
    verify: designGenerator(comparatorOfChips),
  },
};
