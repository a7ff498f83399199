/** The gates that several netlist formats share. */
import { type CircuitBuilder, FALSE, not, type Signal, TRUE } from '../../../variants/problems/circuit.ts';
import type { BuildGate } from './netlist.ts';

export const AND: BuildGate = (circuit, operands) => circuit.and(operands);
export const OR: BuildGate = (circuit, operands) => circuit.or(operands);
export const XOR: BuildGate = (circuit, operands) => circuit.xor(operands);
export const BUFFER: BuildGate = (_, [operand]) => operand;
export const LOW: BuildGate = () => FALSE;
export const HIGH: BuildGate = () => TRUE;

export const inverted =
  (build: BuildGate): BuildGate =>
  (circuit, operands) =>
    not(build(circuit, operands));

export const INVERTER = inverted(BUFFER);

/** The gates with any number of operands, by their names in lower case. */
export const WIDE_GATES: ReadonlyMap<string, BuildGate> = new Map([
  ['and', AND],
  ['nand', inverted(AND)],
  ['or', OR],
  ['nor', inverted(OR)],
  ['xor', XOR],
  ['xnor', inverted(XOR)],
]);

/** Builds a multiplexer, or the simpler gate that it comes down to. */
export function multiplex(circuit: CircuitBuilder, select: Signal, high: Signal, low: Signal): Signal {
  if (select === TRUE || high === low) return high;
  if (select === FALSE) return low;
  if (low === FALSE) return circuit.and([select, high]);
  if (low === TRUE) return circuit.or([not(select), high]);
  if (high === FALSE) return circuit.and([not(select), low]);
  if (high === TRUE) return circuit.or([select, low]);
  return high === not(low) ? circuit.xor([select, low]) : circuit.ite(select, high, low);
}

/** Its operands are the select signal, the value where that is 1, and the value where it is 0. */
export const MULTIPLEXER: BuildGate = (circuit, [select, high, low]) => multiplex(circuit, select, high, low);

/** Builds `choices[address]`, or false if there is no such choice. The address starts with its lowest bit. */
export function choose(
  circuit: CircuitBuilder,
  address: readonly Signal[],
  choices: readonly Signal[],
): Signal {
  let [rest, bit] = [choices, 0];
  for (; bit < address.length && rest.length > 1; bit++) {
    const [pairs, select] = [rest, address[bit]];
    rest = Array.from({ length: Math.ceil(pairs.length / 2) }, (_, at) =>
      multiplex(circuit, select, pairs.at(2 * at + 1) ?? FALSE, pairs[2 * at]),
    );
  }
  return circuit.and([...address.slice(bit).map(not), rest.at(0) ?? FALSE]);
}

/** Bit i of `table` is the value where the operands spell i, the first operand being the lowest bit. */
export const lookUp =
  (table: bigint): BuildGate =>
  (circuit, operands) => {
    const known = new Map<string, Signal>();
    function build(part: bigint, inputs: number): Signal {
      if (part === 0n || inputs === 0) return part === 0n ? FALSE : TRUE;
      const key = `${inputs} ${part.toString(16)}`;
      const half = 2 ** (inputs - 1);
      const signal =
        known.get(key) ??
        multiplex(
          circuit,
          operands[inputs - 1],
          build(part >> BigInt(half), inputs - 1),
          build(BigInt.asUintN(half, part), inputs - 1),
        );
      known.set(key, signal);
      return signal;
    }
    return build(BigInt.asUintN(2 ** operands.length, table), operands.length);
  };
