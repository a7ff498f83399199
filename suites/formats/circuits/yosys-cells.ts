/** The one-bit cells of Yosys, which it writes into BLIF and Verilog without defining them. */
import { FALSE, not, type Signal, TRUE } from '../../../variants/problems/circuit.ts';
import { AND, BUFFER, choose, inverted, INVERTER, multiplex, OR, WIDE_GATES, XOR } from './gates.ts';
import type { BuildGate } from './netlist.ts';

export interface Cell {
  /** The pins that `build` gets, in its order. */
  readonly reads: readonly string[];
  /** A cell with the output `Q` holds a state, and `build` gives the next one. */
  readonly output: 'Y' | 'Q';
  readonly build: BuildGate;
  /** Whether the output can change between two edges of a clock, which cutting the cell does not show. */
  readonly isAsynchronous?: boolean;
}

const gate = (pins: string, build: BuildGate): Cell => ({ reads: pins.split(''), output: 'Y', build });

/** The select pins come last. */
const multiplexer = (data: string, selects: string): Cell =>
  gate(data + selects, (circuit, pins) =>
    choose(circuit, pins.slice(data.length), pins.slice(0, data.length)),
  );

/** An AND-OR-invert or OR-AND-invert gate. */
const twoLevel = (pins: string, first: BuildGate, second: BuildGate): Cell =>
  gate(pins, (circuit, operands) =>
    not(second(circuit, [first(circuit, operands.slice(0, 2)), first(circuit, operands.slice(2))])),
  );

const GATES = new Map<string, Cell>([
  ...[...WIDE_GATES].map(([name, build]) => [`$_${name.toUpperCase()}_`, gate('AB', build)] as const),
  ['$_BUF_', gate('A', BUFFER)],
  ['$_NOT_', gate('A', INVERTER)],
  ['$_ANDNOT_', gate('AB', (circuit, [a, b]) => circuit.and([a, not(b)]))],
  ['$_ORNOT_', gate('AB', (circuit, [a, b]) => circuit.or([a, not(b)]))],
  ['$_MUX_', multiplexer('AB', 'S')],
  ['$_NMUX_', gate('ABS', inverted(multiplexer('AB', 'S').build))],
  ['$_MUX4_', multiplexer('ABCD', 'ST')],
  ['$_MUX8_', multiplexer('ABCDEFGH', 'STU')],
  ['$_MUX16_', multiplexer('ABCDEFGHIJKLMNOP', 'STUV')],
  ['$_AOI3_', twoLevel('ABC', AND, OR)],
  ['$_OAI3_', twoLevel('ABC', OR, AND)],
  ['$_AOI4_', twoLevel('ABCD', AND, OR)],
  ['$_OAI4_', twoLevel('ABCD', OR, AND)],
  // Before synthesis, the gates of a netlist are word-level cells of width 1. Wider ones have other pins.
  ['$not', gate('A', INVERTER)],
  ['$logic_not', gate('A', INVERTER)],
  ['$and', gate('AB', AND)],
  ['$logic_and', gate('AB', AND)],
  ['$or', gate('AB', OR)],
  ['$logic_or', gate('AB', OR)],
  ['$xor', gate('AB', XOR)],
  ['$xnor', gate('AB', inverted(XOR))],
  ['$mux', multiplexer('AB', 'S')],
]);

/**
 * The cells that hold a state. `letters` says what each letter after the type's name is for: the polarity of a
 * pin, or `V` for the value that a reset gives. `controls` lists the pins that decide the next state, the
 * strongest last.
 */
const REGISTERS = [
  { type: 'FF', letters: '', controls: '' },
  { type: 'DFF', letters: 'C', controls: '' },
  { type: 'DFFE', letters: 'CE', controls: 'E' },
  { type: 'SDFF', letters: 'CRV', controls: 'R' },
  { type: 'SDFFE', letters: 'CRVE', controls: 'ER' },
  { type: 'SDFFCE', letters: 'CRVE', controls: 'RE' },
  ...[
    { type: 'DFF', letters: 'CRV', controls: 'R' },
    { type: 'DFFE', letters: 'CRVE', controls: 'ER' },
    { type: 'DFFSR', letters: 'CSR', controls: 'SR' },
    { type: 'DFFSRE', letters: 'CSRE', controls: 'ESR' },
    { type: 'ALDFF', letters: 'CL', controls: 'L' },
    { type: 'ALDFFE', letters: 'CLE', controls: 'EL' },
    { type: 'DLATCH', letters: 'E', controls: 'E' },
    { type: 'DLATCH', letters: 'ERV', controls: 'ER' },
    { type: 'DLATCHSR', letters: 'ESR', controls: 'ESR' },
    { type: 'SR', letters: 'SR', controls: 'SR' },
  ].map((register) => ({ ...register, isAsynchronous: true })),
];

function findRegister(name: string): Cell | undefined {
  const match = /^\$_([A-Z]+)_(?:([NP01]{1,4})_)?$/.exec(name);
  const given = match?.at(2) ?? '';
  const register = REGISTERS.find(
    ({ type, letters }) =>
      type === match?.[1] && letters.replace(/[^V]/g, 'P') === given.replace(/N/g, 'P').replace(/[01]/g, 'V'),
  );
  if (register === undefined) return undefined;
  const controls = register.controls.split('');
  const letterOf = (pin: string) => given.charAt(register.letters.indexOf(pin));
  const data = register.type === 'SR' ? 'Q' : 'D';
  const reads = [
    data,
    ...controls,
    ...(controls.includes('E') ? ['Q'] : []),
    ...(controls.includes('L') ? ['AD'] : []),
  ];
  const build: BuildGate = (circuit, operands) => {
    const signalOf = (pin: string) => operands[reads.indexOf(pin)];
    return controls.reduce((next: Signal, pin) => {
      const isActive = letterOf(pin) === 'P' ? signalOf(pin) : not(signalOf(pin));
      if (pin === 'E') return multiplex(circuit, isActive, next, signalOf('Q'));
      const isSet = pin === 'S' || letterOf('V') === '1';
      return multiplex(circuit, isActive, pin === 'L' ? signalOf('AD') : isSet ? TRUE : FALSE, next);
    }, signalOf(data));
  };
  return { reads, output: 'Q', build, isAsynchronous: 'isAsynchronous' in register };
}

export const findCell = (name: string): Cell | undefined => GATES.get(name) ?? findRegister(name);
