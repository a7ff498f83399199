/**
 * The SN74L85 magnitude comparator, and longer ones made of it (Lai, Pedram and Vrudhula, "Edge-Valued
 * Binary-Decision Diagrams", Examples 3.6 and 3.8). Where the words are equal, the three cascading inputs
 * pass through. The gates are ours, in two levels over the comparison of each bit.
 */
import { CircuitBuilder, not } from '../../../variants/problems/circuit.ts';
import type { Design } from '../../../variants/problems/design.ts';
import { range } from '../family.ts';
import {
  DesignBuilder,
  CHIP_BITS,
  splitIntoChips,
  declareWord,
  inputWord,
  withSpecification,
} from './design.ts';

const CASCADE = ['gt', 'lt', 'eq'];
const OUTPUTS = ['greater', 'less', 'equal'];

const specification = (bits: number) => `
  ${declareWord('input', 'a', bits)}
  ${declareWord('input', 'b', bits)}
  ${CASCADE.map((name) => `input unsigned ${name} = ${name}`).join('\n')}
  ${OUTPUTS.map((name) => `output unsigned ${name} = ${name}`).join('\n')}
  greater = a > b ? 1 : a < b ? 0 : gt
  less    = a > b ? 0 : a < b ? 1 : lt
  equal   = a > b ? 0 : a < b ? 0 : eq`;

function sn74l85(bits: number): Design {
  const circuit = new CircuitBuilder();
  const [a, b] = ['a', 'b'].map((name) => inputWord(circuit, name, bits));
  const [gt, lt, eq] = CASCADE.map((name) => circuit.input(name));
  const above = range(bits).map((bit) => circuit.and([a[bit], not(b[bit])]));
  const below = range(bits).map((bit) => circuit.and([not(a[bit]), b[bit]]));
  const same = range(bits).map((bit) => not(circuit.or([above[bit], below[bit]])));
  const decided = (signals: readonly number[]) =>
    circuit.or(signals.map((signal, at) => circuit.and([signal, ...same.slice(at)])));
  [decided([gt, ...above]), decided([lt, ...below]), decided([eq])].forEach((signal, at) => {
    circuit.output(OUTPUTS[at], signal);
  });
  return withSpecification(circuit.build(), specification(bits));
}

export function comparatorOfChips(bits: number): Design {
  if (bits <= CHIP_BITS) return sn74l85(bits);
  const board = new DesignBuilder();
  const [a, b] = ['a', 'b'].map((name) => inputWord(board, name, bits));
  let cascade = CASCADE.map((name) => board.input(name));
  for (const { chip, of } of splitIntoChips(bits, sn74l85))
    cascade = board.add(chip, [...of(a), ...of(b), ...cascade]);
  cascade.forEach((signal, at) => {
    board.output(OUTPUTS[at], signal);
  });
  return board.build(specification(bits));
}
