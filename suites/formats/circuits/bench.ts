/** The ISCAS'85 and '89 `.bench` format: `INPUT(a)`, `OUTPUT(y)`, `y = NAND(a, b)` and `#` comments. */
import { FALSE, not, TRUE } from '../../../variants/problems/circuit.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Format } from '../format.ts';
import type { Line, Source } from '../io/source.ts';
import { type BuildGate, Netlist } from './netlist.ts';

const PORT = /^(input|output)\s*\(\s*([^\s(),=]+)\s*\)$/i;
const GATE = /^([^\s(),=]+)\s*=\s*(\w+)\s*(?:\(([^()]*)\))?$/;
const NAME = /^[^\s=]+$/;
const LATCH = 'DFF';

/**
 * The number of operands of each gate type, and how to build it. A gate without `arity` takes one or more.
 */
const GATES = new Map<string, { arity?: number; build: BuildGate }>([
  ['AND', { build: (circuit, operands) => circuit.and(operands) }],
  ['NAND', { build: (circuit, operands) => not(circuit.and(operands)) }],
  ['OR', { build: (circuit, operands) => circuit.or(operands) }],
  ['NOR', { build: (circuit, operands) => not(circuit.or(operands)) }],
  ['XOR', { build: (circuit, operands) => circuit.xor(operands) }],
  ['XNOR', { build: (circuit, operands) => not(circuit.xor(operands)) }],
  ['NOT', { arity: 1, build: (_, [operand]) => not(operand) }],
  ['BUF', { arity: 1, build: (_, [operand]) => operand }],
  ['BUFF', { arity: 1, build: (_, [operand]) => operand }],
  ['GND', { arity: 0, build: () => FALSE }],
  ['VDD', { arity: 0, build: () => TRUE }],
]);

function readGate(source: Source, { text, number }: Line, netlist: Netlist): void {
  const match = GATE.exec(text);
  if (match === null) {
    throw source.error(
      `expected INPUT(name), OUTPUT(name) or name = GATE(names), not ${quote(text)}`,
      number,
    );
  }
  const [, name, written] = match;
  const list = match.at(3)?.trim() ?? '';
  const reads = list === '' ? [] : list.split(',').map((operand) => operand.trim());
  if (!reads.every((operand) => NAME.test(operand))) {
    throw source.error(`gate ${quote(name)} needs comma-separated names, not ${quote(list)}`, number);
  }

  const type = written.toUpperCase();
  const gate = GATES.get(type);
  if (gate === undefined && type !== LATCH) {
    throw source.error(
      `unknown gate type ${quote(written)}${suggestion(type, [...GATES.keys(), LATCH])}`,
      number,
    );
  }
  const arity = gate === undefined ? 1 : gate.arity;
  if (arity === undefined ? reads.length === 0 : reads.length !== arity) {
    throw source.error(
      `${type} gate ${quote(name)} has ${reads.length} operands, and takes ${arity ?? '1 or more'}`,
      number,
    );
  }
  if (gate === undefined) netlist.latch(name, reads[0], number);
  else netlist.gate(name, reads, number, gate.build);
}

export const bench: Format = {
  name: 'bench',
  summary: 'ISCAS netlist; latches are cut',
  extensions: ['.bench'],
  problemType: 'circuit',
  recognizes: (source) => PORT.test(source.lines('#').next().value?.text ?? ''),
  read(source) {
    const netlist = new Netlist(source);
    for (const line of source.lines('#')) {
      const port = PORT.exec(line.text);
      if (port === null) readGate(source, line, netlist);
      else if (port[1].toLowerCase() === 'input') netlist.input(port[2], line.number);
      else netlist.output(port[2], line.number);
    }
    return netlist.toCircuit();
  },
};
