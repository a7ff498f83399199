/**
 * The SN74181 arithmetic and logic unit with active-high data, and longer ones made of it (Lai, Pedram and
 * Vrudhula, "Edge-Valued Binary-Decision Diagrams", Example 3.7). `m` chooses logic or arithmetic, and `s`
 * one of sixteen functions. The carries `cn` and `cout` are low where there is one.
 */
import { CircuitBuilder, not, type Signal } from '../../../variants/problems/circuit.ts';
import type { Design } from '../../../variants/problems/design.ts';
import { outputWord } from '../boolean/arithmetic-parts.ts';
import { range } from '../family.ts';
import {
  CHIP_BITS,
  declareWord,
  DesignBuilder,
  inputWord,
  splitIntoChips,
  withSpecification,
} from './design.ts';

/**
 * The chip's function table, indexed by `s`. "Minus 1" is written as "plus `ones`", which gives the right
 * carry.
 */
const FUNCTIONS = [
  { logic: 'na', arithmetic: 'a' },
  { logic: 'ones - (a | b)', arithmetic: 'a | b' },
  { logic: 'na & b', arithmetic: 'a | nb' },
  { logic: '0', arithmetic: 'ones' },
  { logic: 'ones - (a & b)', arithmetic: 'a + (a & nb)' },
  { logic: 'nb', arithmetic: '(a | b) + (a & nb)' },
  { logic: 'a ^ b', arithmetic: 'a - b + ones' },
  { logic: 'a & nb', arithmetic: '(a & nb) + ones' },
  { logic: 'na | b', arithmetic: 'a + (a & b)' },
  { logic: 'ones - (a ^ b)', arithmetic: 'a + b' },
  { logic: 'b', arithmetic: '(a | nb) + (a & b)' },
  { logic: 'a & b', arithmetic: '(a & b) + ones' },
  { logic: 'ones', arithmetic: 'a + a' },
  { logic: 'a | nb', arithmetic: '(a | b) + a' },
  { logic: 'a | b', arithmetic: '(a | nb) + a' },
  { logic: 'a', arithmetic: 'a + ones' },
];

const cases = (mode: 'logic' | 'arithmetic') =>
  FUNCTIONS.map((row, s) => (s === FUNCTIONS.length - 1 ? row[mode] : `s = ${s} ? ${row[mode]}`)).join(' : ');

const specification = (bits: number) => `
  input unsigned m = m
  ${declareWord('input', 's', 4)}
  ${declareWord('input', 'a', bits)}
  ${declareWord('input', 'b', bits)}
  input unsigned cn = cn
  ${declareWord('output', 'f', bits)}
  output unsigned cout = cout
  let ones = (1 << ${bits}) - 1
  let na = ones - a
  let nb = ones - b
  let total = (${cases('arithmetic')}) + (1 - cn)
  let result = m ? (${cases('logic')}) : total % (ones + 1)
  f = result
  cout = total <= ones`;

/**
 * The three outputs for comparing, and for looking ahead: whether the result is all ones, whether some bit
 * generates a carry, and whether a carry into the chip would come out of it.
 */
const OTHER_OUTPUTS = `
  output unsigned aeqb = aeqb
  output unsigned p = p
  output unsigned g = g
  aeqb = result = ones
  p = ((s / 4 % 2 ? a & nb : 0) | (s / 8 ? a & b : 0)) != 0
  g = total + cn > ones`;

function declarePins(builder: Pick<CircuitBuilder, 'input'>, bits: number) {
  const m = builder.input('m');
  const [s, a, b] = [
    inputWord(builder, 's', 4),
    inputWord(builder, 'a', bits),
    inputWord(builder, 'b', bits),
  ];
  return { m, s, a, b, cn: builder.input('cn') };
}

/** Builds one chip. Its inputs are m, s, a, b and cn, and its outputs are f and cout, or all eight. */
export function sn74181(bits: number, hasAllOutputs = false): Design {
  const circuit = new CircuitBuilder();
  const { m, s, a, b, cn } = declarePins(circuit, bits);
  const nor = (...terms: Signal[][]) => not(circuit.or(terms.map((term) => circuit.and(term))));
  const kills = range(bits).map((bit) => nor([a[bit]], [b[bit], s[0]], [not(b[bit]), s[1]]));
  const makesNone = range(bits).map((bit) => nor([a[bit], not(b[bit]), s[2]], [a[bit], b[bit], s[3]]));
  /** Lists the cubes under which no carry enters a bit. */
  const noCarry = (bit: number) =>
    [cn, ...kills.slice(0, bit)].map((signal, from) => [signal, ...makesNone.slice(from, bit)]);
  const f = range(bits).map((bit) =>
    circuit.xor([kills[bit], makesNone[bit], nor(...noCarry(bit).map((term) => [not(m), ...term]))]),
  );
  outputWord(circuit, 'f', f);
  circuit.output('cout', not(nor(...noCarry(bits))));
  if (!hasAllOutputs) return withSpecification(circuit.build(), specification(bits));
  circuit.output('aeqb', circuit.and(f));
  circuit.output('p', not(circuit.and(makesNone)));
  circuit.output('g', nor(...noCarry(bits).slice(1)));
  return withSpecification(circuit.build(), specification(bits) + OTHER_OUTPUTS);
}

/** Adds a row of chips through which the carry ripples. Returns `f` with `cout` after it. */
export function rowOfChips(
  board: DesignBuilder,
  { m, s, a, b, cn }: ReturnType<typeof declarePins>,
): Signal[] {
  const outputs = [cn];
  for (const { chip, of } of splitIntoChips(a.length, sn74181)) {
    outputs.push(...board.add(chip, [m, ...s, ...of(a), ...of(b), ...outputs.splice(-1)]));
  }
  return outputs;
}

export function aluOfChips(bits: number): Design {
  if (bits <= CHIP_BITS) return sn74181(bits);
  const board = new DesignBuilder();
  const outputs = rowOfChips(board, declarePins(board, bits));
  outputWord(board, 'f', outputs.slice(0, bits));
  board.output('cout', outputs[bits]);
  return board.build(specification(bits));
}
