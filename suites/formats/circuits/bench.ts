/**
 * The ISCAS'85 and '89 `.bench` format: `INPUT(a)`, `OUTPUT(y)`, `y = NAND(a, b)` and `#` comments. ABC adds
 * `LUT`, `MUX`, `DFFRSE`, and the signals `gnd` and `vdd`.
 */
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Format } from '../format.ts';
import type { Line, Source } from '../io/source.ts';
import { BUFFER, HIGH, inverted, INVERTER, lookUp, LOW, MULTIPLEXER, WIDE_GATES, XOR } from './gates.ts';
import { type BuildGate, Netlist } from './netlist.ts';

/** A name may hold brackets in pairs, as `a(0)` does. */
const PORT = /^(input|output)\s*\(\s*([^\s,=]+)\s*\)$/i;
const GATE = /^([^\s,=]+)\s*=\s*(\w+)(?:\s+0x([\da-f]+))?\s*(?:\((.*)\))?$/is;
const NAME = /^[^\s=()]+(\(\w*\)[^\s=()]*){0,4}$/;
const MAX_LUT_INPUTS = 16;

/**
 * The number of operands of each gate type, and how to build it. A gate without `arity` takes one or more, and
 * one without `build` is a latch.
 */
const GATES = new Map<string, { arity?: number; build?: BuildGate }>([
  ...[...WIDE_GATES].map(([name, build]) => [name.toUpperCase(), { build }] as const),
  ['NXOR', { build: inverted(XOR) }],
  ['NOT', { arity: 1, build: INVERTER }],
  ['BUF', { arity: 1, build: BUFFER }],
  ['BUFF', { arity: 1, build: BUFFER }],
  ['MUX', { arity: 3, build: MULTIPLEXER }],
  ['GND', { arity: 0, build: LOW }],
  ['VDD', { arity: 0, build: HIGH }],
  ['DFF', { arity: 1 }],
  ['DFF0', { arity: 1 }],
  ['DFF1', { arity: 1 }],
  ['DFFRSE', { arity: 5 }],
]);

function readTable(source: Source, digits: string | undefined, inputs: number, line: number): BuildGate {
  if (digits === undefined) throw source.error('a LUT needs its table, as in LUT 0x8 (a, b)', line);
  source.limit(inputs, 'inputs of a LUT', line, MAX_LUT_INPUTS);
  if (digits.replace(/^0+/, '').length > Math.max(1, 2 ** inputs / 4))
    throw source.error(`the table ${quote(`0x${digits}`)} is too long for ${inputs} inputs`, line);
  return lookUp(BigInt(`0x${digits}`));
}

function readGate(source: Source, { text, number }: Line, netlist: Netlist): void {
  const match = GATE.exec(text);
  const type = match?.[2].toUpperCase() ?? '';
  if (match === null || (match.at(3) !== undefined && type !== 'LUT')) {
    throw source.error(
      `expected INPUT(name), OUTPUT(name) or name = GATE(names), not ${quote(text)}`,
      number,
    );
  }
  const [, name, written] = match;
  const list = match.at(4)?.trim() ?? '';
  const reads = list === '' ? [] : list.split(',').map((operand) => operand.trim());
  if (!reads.every((operand) => NAME.test(operand))) {
    throw source.error(`gate ${quote(name)} needs comma-separated names, not ${quote(list)}`, number);
  }

  const gate =
    type === 'LUT'
      ? { arity: reads.length, build: readTable(source, match.at(3), reads.length, number) }
      : GATES.get(type);
  if (gate === undefined)
    throw source.error(
      `unknown gate type ${quote(written)}${suggestion(type, [...GATES.keys(), 'LUT'])}`,
      number,
    );
  const { arity, build } = gate;
  if (arity === undefined ? reads.length === 0 : reads.length !== arity) {
    throw source.error(
      `${type} gate ${quote(name)} has ${reads.length} operands, and takes ${arity ?? '1 or more'}`,
      number,
    );
  }
  if (build !== undefined) netlist.gate(name, reads, number, build);
  else netlist.latch(name, reads[0], number);
  if (type === 'DFFRSE' && reads.slice(1).some((control) => control !== 'gnd'))
    source.notice(
      'only the first operand of a DFFRSE counts, as in ABC, and its controls are ignored',
      number,
    );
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
    if (!netlist.defines('gnd')) netlist.gate('gnd', [], 1, LOW);
    if (!netlist.defines('vdd')) netlist.gate('vdd', [], 1, HIGH);
    return netlist.toCircuit();
  },
};
