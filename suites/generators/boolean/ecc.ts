/**
 * A decoder that corrects single errors in a Hamming code, like ISCAS'85 c499: rich in exclusive
 * ors, where complement flags save the most. The inputs are the received word, by position from 1;
 * those at powers of two are check bits. The outputs are the corrected data, and "an error was seen".
 */
import { CircuitBuilder, not } from '../../../variants/problems/circuit.ts';
import { CLOSED_FORM, counts, type Family, powerOfTwo, range } from '../family.ts';
import { outputWord } from './arithmetic-parts.ts';

function checkBitsFor(dataBits: number): number {
  let checkBits = 2;
  while (2 ** checkBits <= dataBits + checkBits) checkBits++;
  return checkBits;
}

export const ecc: Family = {
  name: 'ecc',
  summary: 'a Hamming decoder that corrects one error in a word of N data bits',
  sizes: { min: 1, max: 1024 },
  tasks: {
    compile: {
      problem(dataBits) {
        const circuit = new CircuitBuilder();
        const checkBits = checkBitsFor(dataBits);
        const positions = range(dataBits + checkBits).map((at) => at + 1);
        const received = positions.map((position) => circuit.input(`x${position}`));
        const syndrome = range(checkBits).map((bit) =>
          circuit.xor(received.filter((_, at) => (positions[at] >> bit) & 1).reverse()),
        );
        const corrected = positions
          .filter((position) => !Number.isInteger(Math.log2(position)))
          .map((position) => {
            const isHere = circuit.and(
              syndrome.map((signal, bit) => ((position >> bit) & 1 ? signal : not(signal))),
            );
            return circuit.xor([received[position - 1], isHere]);
          });
        outputWord(circuit, 'd', corrected);
        circuit.output('error', circuit.or(syndrome));
        return circuit.build();
      },
      // Under each syndrome the data bits are uniform, and only the 2^N code words have syndrome 0.
      answer(dataBits) {
        const words = powerOfTwo(dataBits + checkBitsFor(dataBits));
        return counts([...range(dataBits).map(() => words / 2n), words - powerOfTwo(dataBits)]);
      },
      knownBy: CLOSED_FORM,
    },
  },
};
