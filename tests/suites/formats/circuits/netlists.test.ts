import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blif } from '../../../../suites/formats/circuits/blif.ts';
import { readText, readWithNotices, tablesOf, truthTables } from '../../../support/reading.ts';

const namesOf = ({ inputs, outputs }) => [inputs, outputs.map(({ name }) => name)];

test("a LUT's table has its first operand as the lowest bit", () => {
  const tables = fc
    .integer({ min: 1, max: 6 })
    .chain((inputs) => fc.tuple(fc.constant(inputs), fc.bigInt(0n, 2n ** BigInt(2 ** inputs) - 1n)));
  fc.assert(
    fc.property(tables, ([inputs, table]) => {
      const names = Array.from({ length: inputs }, (_, at) => `x${at}`);
      const text = `${names.map((name) => `INPUT(${name})\n`).join('')}OUTPUT(y)\ny = LUT 0x${table.toString(16)} ( ${names.join(', ')} )`;
      const bits = [...table.toString(2).padStart(2 ** inputs, '0')].reverse().join('');
      expect(truthTables(readText('a.bench', text))).toEqual([bits]);
    }),
  );
});

test('MUX selects its second operand on 1, as in ABC, and gnd and vdd need no definition', () => {
  const text =
    'INPUT(s)\nINPUT(a(0))\nINPUT(b)\nOUTPUT(y)\nOUTPUT(z)\ny = MUX(s, a(0), b)\nz = MUX(s, gnd, vdd)';
  expect(truthTables(readText('a.bench', text))).toEqual(
    tablesOf(
      3,
      (s, a, b) => (s ? a : b),
      (s) => !s,
    ),
  );
});

describe('hierarchical BLIF', () => {
  const TOGGLE = '.model toggle\n.inputs t\n.outputs q\n.latch d q\n.names t q d\n10 1\n01 1\n.end\n';
  const TOP = '.model top\n.inputs a\n.outputs y\n.subckt toggle t=a q=d\n.subckt toggle q=y t=d\n.end\n';

  test('each instance has signals and latches of its own, wherever the top model stands', () => {
    for (const text of [TOGGLE + TOP, TOP + TOGGLE]) {
      const { problem, notices } = readWithNotices('a.blif', text);
      expect([problem.inputs, notices]).toEqual([['a', 'toggle_0.q', 'toggle_1.q'], []]);
      expect(truthTables(problem)).toEqual(
        tablesOf(
          3,
          (_, __, q) => q,
          (a, p) => a ^ p,
          (_, p, q) => p ^ q,
        ),
      );
    }
  });

  test('of several models that nothing uses, the first is built with a notice, or the one that top names', () => {
    const text = `.model one\n.outputs k\n.names k\n1\n.end\n${TOGGLE}`;
    expect(readWithNotices('a.blif', text)).toMatchObject({
      problem: { inputs: [] },
      notices: [expect.stringContaining('top=NAME')],
    });
    expect(readWithNotices('a.blif', text, { top: 'toggle' })).toMatchObject({
      problem: { inputs: ['t', 'q'] },
      notices: [],
    });
    expect(() => readText('a.blif', text, { top: 'togle' })).toThrow(
      'has no model "togle" (did you mean "toggle"?)',
    );
  });

  test('a clock is an input only where logic reads it', () => {
    const text = '.inputs a\n.outputs q\n.clock c1 c2\n.latch d q re c1 0\n.names a c2 d\n11 1';
    expect(readText('a.blif', text).inputs).toEqual(['a', 'c2', 'q']);
  });

  const nested = (depth, copies) =>
    Array.from(
      { length: depth },
      (_, at) => `.model m${at}\n.outputs y\n.names y\n${`.subckt m${at + 1}\n`.repeat(copies)}`,
    ).join('') + `.model m${depth}\n`;

  test.each([
    ['.model a\n.subckt b\n.model b\n.subckt a', ':1: model "a" contains itself'],
    [TOGGLE + TOP.replace('t=a', 'tt=a'), ':12: model "toggle" has no port "tt"'],
    [TOGGLE + TOP.replace(' t=d', ''), ':5: gate "toggle_1.d" reads "toggle_1.t", which nothing defines'],
    [TOGGLE + TOGGLE, ':9: model "toggle" is already defined on line 1'],
    [`${TOP}.model toggle\n.blackbox`, ':8: model "toggle" is a black box'],
    ['.subckt $add A[0]=a', ':1: "$add" is no simple gate or flip-flop of Yosys; synthesize'],
    ['.subckt $and A[0]=a', ':1: the one-bit cell "$and" has no pin "A[0]"'],
    ['.subckt $_AND_ A=a Y=y', ':1: pin B of "$_AND_" is not connected'],
    ['.gate nand2 A=a B=b O=y', ':1: .gate is a cell of a library'],
    [nested(40, 2), 'signals once it is flattened'],
    [nested(300, 1), 'its models are nested more than 200 deep'],
  ])('refusal %#: %j', (text, message) => {
    expect(() => readText('a.blif', text)).toThrow(message);
  });
});

test('an exported output keeps its name, also if it is an input', () => {
  const circuit = readText('a.bench', 'INPUT(a)\nINPUT(n1)\nOUTPUT(a)\nOUTPUT(zero)\nzero = NAND(a, n1)');
  const again = readText('a.blif', blif.write(circuit));
  expect([namesOf(again), truthTables(again)]).toEqual([namesOf(circuit), truthTables(circuit)]);
});

test('bad-state literals follow the outputs on request, before the inputs of the latches', () => {
  const text = 'aag 2 1 1 1 0 1\n2\n4 3\n2\n5\no0 out\nb0 alarm\nl0 q\n';
  expect(namesOf(readText('a.aag', text, { bad: 'outputs' }))[1]).toEqual(['out', 'alarm', "q'"]);
  expect(truthTables(readText('a.aag', text, { bad: 'outputs' }))).toEqual(['0101', '1100', '1010']);
  expect(namesOf(readText('a.aag', text))[1]).toEqual(['out', "q'"]);
  expect(readText('a.aag', 'aag 1 1 0 0 0 1\n2\n2\n', { bad: 'ignore' }).outputs).toEqual([]);
});

test.each([
  ['f', '1000'],
  ['fdr', '1000'],
  ['r', '1101'],
  ['dr', '1001'],
])('a PLA of type %s has the on-set %s', (type, table) => {
  expect(truthTables(readText('a.pla', `.i 2\n.o 1\n.type ${type}\n00 1\n10 -\n01 0\n11 ~`))).toEqual([
    table,
  ]);
});

test('equal cubes of an ESOP cancel, and an empty cube inverts', () => {
  expect(truthTables(readText('a.pla', '.i 2\n.o 2\n.type esop\n1- 11\n1- 10\n-- 01\n-1 10'))).toEqual([
    '0011',
    '1010',
  ]);
});

test.each([
  ['a.aag', 'aag 1 1 0 1 0 1\n2\n2\n3\n', 'bad=outputs'],
  ['a.aag', 'aag 1 1 0 1 0 0 0 1 1\n2\n2\n1\n3\n2\n', 'justice and fairness'],
  ['a.bench', 'INPUT(a)\nq = DFFRSE(a, gnd, a, gnd, gnd)', 'its controls are ignored (line 2)'],
  ['a.blif', '.outputs y\n.names y\n.exdc\n.model dc\n.names y\n1\n.end', '.exdc are ignored (line 3)'],
  ['a.blif', '.outputs y\n.names y\n.end\n.outputs z', 'logic between an .end and the next .model'],
  ['a.blif', '.inputs d r\n.subckt $_DFF_PN0_ D=d R=r Q=q', 'asynchronous'],
  ['a.pla', '.i 1\n.o 1\n1 -', "don't cares count as 0"],
  ['a.pla', '.i 1\n.o 1\n.phase 0\n1 1', '.phase is ignored'],
  ['a.pla', '.i 1\n.o 1\n.e\n1 1', 'what follows .e is ignored'],
])('%s %j gives a notice', (path, text, notice) => {
  expect(readWithNotices(path, text).notices).toEqual([expect.stringContaining(notice)]);
});

test.each([
  ['a.pla', '.mv 3 1 4 2', 'a.pla:1: is a multiple-valued PLA'],
  ['a.bench', 'y = LUT 0x1f (a, b)', 'a.bench:1: the table "0x1f" is too long for 2 inputs'],
  ['a.bench', 'y = LUT (a, b)', 'a.bench:1: a LUT needs its table'],
  [
    'a.eqn',
    'INORDER = a b;\nOUTORDER = y;',
    'a.eqn: is a netlist of equations (EQN), which is not read as an instance',
  ],
  ['a.btor2', '1 sort bitvec 1\n2 input 1', 'a.btor2: is a BTOR2 model'],
])('%s %j is refused', (path, text, message) => {
  expect(() => readText(path, text)).toThrow(message);
});
