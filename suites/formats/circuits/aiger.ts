/**
 * AIGER 1.9 (Biere, Heljanko and Wieringa, "AIGER 1.9 and Beyond"), ASCII and binary. Latches are cut.
 * Bad-state literals can become outputs. Constraints, justice and fairness have no meaning without time, and
 * give a notice.
 */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import { type Circuit, FALSE, not } from '../../../variants/problems/circuit.ts';
import { quote } from '../../core/input-error.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Format } from '../format.ts';
import { decode } from '../io/decode.ts';
import { MAX_LINE_LENGTH } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { type BuildGate, Netlist } from './netlist.ts';
import { writeAiger, writeBinaryAiger } from './write-aiger.ts';

const bad = choice(
  'bad',
  'whether bad-state literals follow the outputs; by default only where there are no outputs',
  ['auto', 'outputs', 'ignore'],
);

/** ABC puts binary data right after the `c` that begins the comments. `c0 name` is the symbol of a constraint. */
const COMMENTS = /^c(?!\d+\s)/i;

const isBinary = (source: Source) => /^aig[ \t]+\d+[ \t]/i.test(source.bytes.toString('latin1', 0, 32));

/** The four AND gates, indexed by whether the first operand is negated and whether the second is. */
const ANDS = [0, 1].map((first) =>
  [0, 1].map(
    (second): BuildGate =>
      (circuit, operands) =>
        circuit.and([operands[0] ^ first, operands[1] ^ second]),
  ),
);

/** Reads the lines of text and, in a binary file, the variable-length numbers between them. */
function createCursor(source: Source) {
  const lines = isBinary(source) ? undefined : source.lines();
  const { bytes } = source;
  let [offset, lineNumber] = [0, 0];

  function line(): string | undefined {
    if (lines !== undefined) {
      const next = lines.next().value;
      lineNumber = next?.number ?? lineNumber;
      return next?.text;
    }
    if (offset >= bytes.length) return undefined;
    const newline = bytes.indexOf('\n', offset);
    const end = newline < 0 ? bytes.length : newline;
    source.limit(end - offset, 'characters in a line', lineNumber + 1, MAX_LINE_LENGTH);
    const text = decode(bytes.subarray(offset, end)).trim();
    [offset, lineNumber] = [end + 1, lineNumber + 1];
    return text;
  }

  return {
    line,
    lineNumber: () => lineNumber,
    /** Reads a line of the symbol table, unless that has ended. */
    symbolLine(): string | undefined {
      if (lines === undefined && COMMENTS.test(bytes.toString('latin1', offset, offset + 16)))
        return undefined;
      const text = line();
      return text !== undefined && COMMENTS.test(text) ? undefined : text;
    },
    /** Reads a line that holds from `min` to `max` numbers. */
    numbers(what: string, min: number, most = min): number[] {
      const text = line();
      if (text === undefined) throw source.error(`ends where ${what} is expected`, lineNumber);
      const words = text.split(/\s+/);
      if (words.length >= min && words.length <= most && words.every((word) => /^\d{1,10}$/.test(word)))
        return words.map(Number);
      throw source.error(`expected ${what}, not ${quote(text)}`, lineNumber);
    },
    /** Reads a variable-length number: seven bits per byte, the least significant first. */
    varint(): number {
      for (let value = 0, weight = 1; offset < bytes.length && weight < 2 ** 35; weight *= 128) {
        const byte = bytes[offset++];
        value += (byte & 127) * weight;
        if (byte < 128) return value;
      }
      throw source.error('its binary gates are truncated or damaged');
    },
  };
}

function read(source: Source, options: Options): Circuit {
  const cursor = createCursor(source);
  const binary = isBinary(source);
  const header = cursor.line() ?? '';
  if (!(binary ? /^aig(\s+\d{1,10}){5,9}$/i : /^aag(\s+\d{1,10}){5,9}$/i).test(header)) {
    throw source.error(
      `expected the header "aag M I L O A", not ${quote(header)}`,
      Math.max(1, cursor.lineNumber()),
    );
  }
  const [most, inputs, latches, outputs, ands, badStates = 0, constraints = 0, justice = 0, fairness = 0] =
    header.split(/\s+/).slice(1).map(Number);
  const fail = (cause: string) => source.error(cause, cursor.lineNumber());
  if (inputs + latches > MAX_VARIABLES) throw fail(`has more than ${MAX_VARIABLES} inputs`);
  // Each latch, output and gate takes at least two bytes, counting a line end that the last one may lack.
  if (2 * (latches + outputs + ands) > source.bytes.length)
    throw fail('the header announces more latches, outputs and gates than a file of this size can hold');
  if (binary && most !== inputs + latches + ands)
    throw fail(`the header's M must be I + L + A in a binary file`);

  source.limitAnnounced(inputs, 'inputs', cursor.lineNumber());

  const takesBad = bad.of(options) === 'outputs' || (bad.of(options) === 'auto' && outputs === 0);
  if (badStates > 0 && !takesBad && bad.of(options) === 'auto')
    source.notice('its bad-state literals are left out; --set bad=outputs makes them outputs');
  if (constraints > 0)
    source.notice('its constraints are ignored, so assignments that violate them count too');
  if (justice + fairness > 0) source.notice('its justice and fairness properties are left out');

  // Signals are named by their literals. An odd one that an output or latch reads is defined as an inverter.
  const netlist = new Netlist(source);
  const inverters = new Set<number>();
  netlist.gate('0', [], 1, () => FALSE);
  function checkLiteral(literal: number): number {
    if (literal >= 0 && literal <= 2 * most + 1) return literal;
    throw fail(`literal ${literal} is beyond the header's ${most} variables`);
  }
  function useLiteral(literal: number): string {
    if (checkLiteral(literal) % 2 === 1 && !inverters.has(literal)) {
      inverters.add(literal);
      netlist.gate(String(literal), [String(literal - 1)], cursor.lineNumber(), (_, [operand]) =>
        not(operand),
      );
    }
    return String(literal);
  }
  function defineLiteral(literal: number): string {
    if (literal < 2 || literal % 2 === 1)
      throw fail(`literal ${literal} cannot be defined: it is constant or negated`);
    return useLiteral(literal);
  }

  for (let at = 1; at <= inputs; at++)
    netlist.input(defineLiteral(binary ? 2 * at : cursor.numbers('an input', 1)[0]), cursor.lineNumber());
  for (let at = 1; at <= latches; at++) {
    const [own, next] = binary
      ? [2 * (inputs + at), ...cursor.numbers('a latch', 1, 2)]
      : cursor.numbers('a latch', 2, 3);
    netlist.latch(defineLiteral(own), useLiteral(next), cursor.lineNumber());
  }
  for (let at = 0; at < outputs; at++)
    netlist.output(useLiteral(cursor.numbers('an output', 1)[0]), cursor.lineNumber());
  for (let at = 0; at < badStates; at++) {
    const [literal] = cursor.numbers('a property', 1);
    if (takesBad) netlist.output(useLiteral(literal), cursor.lineNumber());
  }
  for (let at = 0; at < constraints; at++) cursor.numbers('a property', 1);
  let properties = fairness;
  for (let at = 0; at < justice; at++) properties += cursor.numbers('the size of a justice property', 1)[0];
  for (let at = 0; at < properties; at++) cursor.numbers('a property', 1);
  for (let at = 1; at <= ands; at++) {
    const gate = binary ? [2 * (inputs + latches + at)] : cursor.numbers('an AND gate', 3);
    while (gate.length < 3) gate.push(gate[gate.length - 1] - cursor.varint());
    const reads = gate.slice(1).map((literal) => String(checkLiteral(literal) - (literal % 2)));
    netlist.gate(defineLiteral(gate[0]), reads, cursor.lineNumber(), ANDS[gate[1] % 2][gate[2] % 2]);
  }

  const symbols = new Map<string, string>();
  for (let text = cursor.symbolLine(); text !== undefined; text = cursor.symbolLine()) {
    const symbol = /^([ilobcjf]\d+)\s+(\S.*)$/is.exec(text);
    if (symbol !== null) source.limit(symbols.set(symbol[1].toLowerCase(), symbol[2]).size, 'symbols');
    else if (text !== '')
      throw fail(`expected a symbol or "c" after the header's ${ands} gates, not ${quote(text)}`);
  }
  const listNames = (kind: string, length: number) =>
    Array.from({ length }, (_, at) => symbols.get(`${kind}${at}`) ?? `${kind}${at}`);
  const latchNames = listNames('l', latches);
  const outputNames = [
    ...listNames('o', outputs),
    ...listNames('b', takesBad ? badStates : 0),
    ...latchNames.map((name) => `${name}'`),
  ];
  const circuit = netlist.toCircuit({ mayHaveNoOutput: true });
  return {
    ...circuit,
    inputs: [...listNames('i', inputs), ...latchNames],
    outputs: circuit.outputs.map(({ signal }, at) => ({ name: outputNames[at], signal })),
  };
}

export const aiger: Format = {
  name: 'aiger',
  summary: 'and-inverter graph, ASCII or binary; latches are cut',
  extensions: ['.aag', '.aig'],
  problemType: 'circuit',
  options: [bad],
  recognizes: (source) => isBinary(source) || /^aag\s+\d/i.test(source.lines().next().value?.text ?? ''),
  read,
  write: (problem, extension) =>
    problem.type === 'circuit' ? (extension === '.aig' ? writeBinaryAiger : writeAiger)(problem) : undefined,
};
