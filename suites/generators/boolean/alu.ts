/**
 * An arithmetic and logic unit, in the manner of ISCAS'85 c880. Three inputs at the top choose the
 * operation: 0 a + b, 1 a - b, 2 a and b, 3 a or b, 4 a xor b, 5 a nor b, 6 a shifted left, 7 a < b.
 * The outputs are the result, the carry of a + b or a - b (1 unless it borrows), and "result is zero".
 */
import { CircuitBuilder, FALSE, not } from '../../../variants/problems/circuit.ts';
import { InputError } from '../../core/input-error.ts';
import { choice, type Options } from '../../core/options.ts';
import { CHIP_BITS, designGenerator } from '../arithmetic/design.ts';
import { aluOfChips, sn74181 } from '../arithmetic/sn74181.ts';
import { CLOSED_FORM, counts, type Family, powerOfTwo, range } from '../family.ts';
import { add, interleavedWords, orderedPairs, outputWord } from './arithmetic-parts.ts';
import { select } from './multiplexer.ts';

const sum = (terms: readonly bigint[]) => terms.reduce((total, term) => total + term, 0n);

/** Each sum has one term for each operation, in the order of the operations. */
function knownCounts(bits: number): bigint[] {
  const values = powerOfTwo(bits);
  const pairs = values * values;
  const [half, quarter] = [pairs / 2n, pairs / 4n];
  const less = orderedPairs(bits);
  const result = range(bits).map((bit) =>
    sum([half, half, quarter, pairs - quarter, half, quarter, bit === 0 ? 0n : half, bit === 0 ? less : 0n]),
  );
  const carry = sum([less, pairs - less]);
  const disjoint = 3n ** BigInt(bits);
  const zero = sum([values, values, disjoint, 1n, values, disjoint, 2n * values, pairs - less]);
  return [...result, carry, zero];
}

const outputs = choice(
  'outputs',
  'the result and the carry, or on a single SN74181 all its outputs, with A=B, P and G',
  ['result', 'all'],
);

function buildDesign(bits: number, options: Options) {
  if (outputs.of(options) === 'result') return aluOfChips(bits);
  if (bits > CHIP_BITS) throw new InputError(`outputs=all needs a single chip, of at most ${CHIP_BITS} bits`);
  return sn74181(bits, true);
}

export const alu: Family = {
  name: 'alu',
  summary:
    'an N-bit arithmetic and logic unit with eight operations, a carry flag and a zero flag; for verify, a row of SN74181s',
  sizes: { min: 1, max: 1024 },
  tasks: {
    compile: {
      problem(bits) {
        const circuit = new CircuitBuilder();
        const [high, middle, low] = ['op2', 'op1', 'op0'].map((name) => circuit.input(name));
        const [a, b] = interleavedWords(circuit, bits, 'most-significant');
        // One adder serves all operations. Operations 1 and 7 subtract.
        const addend = b.map((digit) => circuit.xor([low, digit]));
        const total = add(circuit, a, addend, low);
        const result = range(bits).map((bit) => {
          const both = [a[bit], b[bit]];
          const logic = [circuit.and(both), circuit.or(both), circuit.xor(both), not(circuit.or(both))];
          const [shifted, less] = bit === 0 ? [FALSE, not(total[bits])] : [a[bit - 1], FALSE];
          return select(circuit, [low, middle, high], [total[bit], total[bit], ...logic, shifted, less]);
        });
        outputWord(circuit, 'r', result);
        circuit.output('carry', circuit.and([not(high), not(middle), total[bits]]));
        circuit.output('zero', not(circuit.or(result)));
        return circuit.build();
      },
      answer: (bits) => counts(knownCounts(bits)),
      knownBy: CLOSED_FORM,
    },
    verify: designGenerator(buildDesign, [outputs]),
  },
};
