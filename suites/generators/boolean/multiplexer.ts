/**
 * A multiplexer with its address on top. Nearly all variables are irrelevant on any one path, which
 * suits FBDDs (linear in the data inputs) and not ZBDDs or QBDDs (quadratic).
 */
import { CircuitBuilder, type Signal } from '../../../variants/problems/circuit.ts';
import { CLOSED_FORM, counts, type Family, powerOfTwo, range } from '../family.ts';

/** Selects the choice whose index is `address`. The least significant address bit comes first. */
export function select(
  circuit: CircuitBuilder,
  address: readonly Signal[],
  choices: readonly Signal[],
): Signal {
  const halve = (left: readonly Signal[], bit: Signal) =>
    range(left.length / 2).map((pair) => circuit.ite(bit, left[2 * pair + 1], left[2 * pair]));
  return address.reduce(halve, choices)[0];
}

export const multiplexer: Family = {
  name: 'multiplexer',
  summary: 'one of 2^N data inputs, chosen by N address bits',
  sizes: { min: 1, max: 16 },
  tasks: {
    compile: {
      problem(bits) {
        const circuit = new CircuitBuilder();
        const address = range(bits).map((at) => circuit.input(`s${bits - 1 - at}`));
        const data = range(2 ** bits).map((at) => circuit.input(`d${at}`));
        circuit.output('y', select(circuit, address.reverse(), data));
        return circuit.build();
      },
      answer: (bits) => counts([powerOfTwo(bits + 2 ** bits - 1)]),
      knownBy: CLOSED_FORM,
    },
  },
};
