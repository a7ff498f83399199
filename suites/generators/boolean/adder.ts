/** A ripple-carry adder. With the most significant bits on top, all its outputs share a linear diagram. */
import { type Circuit, CircuitBuilder } from '../../../variants/problems/circuit.ts';
import { choice } from '../../core/options.ts';
import { adderDesign, ADDERS } from '../arithmetic/adders.ts';
import { designGenerator } from '../arithmetic/design.ts';
import { CLOSED_FORM, counts, type Family, powerOfTwo, range } from '../family.ts';
import { add, interleavedWords, orderedPairs, outputWord } from './arithmetic-parts.ts';

const design = choice('design', 'how the adder is made: of gates in two ways, or of chips', ADDERS);

function rippleCarry(bits: number): Circuit {
  const circuit = new CircuitBuilder();
  const [a, b] = interleavedWords(circuit, bits, 'most-significant');
  outputWord(circuit, 's', add(circuit, a, b));
  return circuit.build();
}

export const adder: Family = {
  name: 'adder',
  summary: 'the sum of two N-bit numbers; for verify, also of a carry',
  sizes: { min: 1, max: 4096 },
  tasks: {
    compile: {
      problem: rippleCarry,
      answer: (bits) => counts([...range(bits).map(() => powerOfTwo(2 * bits - 1)), orderedPairs(bits)]),
      knownBy: CLOSED_FORM,
    },
    encode: {
      problem: rippleCarry,
      answer(bits) {
        const largest = powerOfTwo(bits) - 1n;
        return { min: '0', max: String(2n * largest), sum: String(largest * powerOfTwo(2 * bits)) };
      },
      knownBy: CLOSED_FORM,
    },
    verify: designGenerator((bits, options) => adderDesign(bits, design.of(options)), [design]),
  },
};
