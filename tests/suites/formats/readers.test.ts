import { expect, test } from 'vitest';
import { detectFormat } from '../../../suites/formats/detect.ts';
import { formats } from '../../../suites/formats/index.ts';
import { Source } from '../../../suites/formats/io/source.ts';
import { simulate } from '../../support/circuits.ts';
import { assignmentOf } from '../../support/truth-table.ts';

function read(path, content, options = {}) {
  const source = new Source(path, Buffer.from(content));
  return detectFormat(source, formats).read(source, options);
}

test('latches are cut: their outputs follow the inputs, and their inputs the outputs', () => {
  const circuit = read('a.bench', 'q = DFF(d)\nINPUT(a)\nOUTPUT(q)\nd = NOT(a)\n');
  expect([circuit.inputs, circuit.outputs.map(({ name }) => name)]).toEqual([
    ['a', 'q'],
    ['q', 'd'],
  ]);
});

test('each gate of .bench computes its function, in any case', () => {
  const gates = [
    'and(a,b,c)',
    'NAND(a,b,c)',
    'Or(a,b,c)',
    'NOR(a,b,c)',
    'XOR(a,b,c)',
    'XNOR(a,b,c)',
    'NOT(a)',
    'BUFF(b)',
    'vdd',
    'gnd',
  ];
  const circuit = read(
    'a.bench',
    `input(a)\ninput(b)\ninput(c)\n${gates.map((gate, at) => `OUTPUT(y${at})\ny${at} = ${gate}`).join('\n')}`,
  );
  for (let row = 0; row < 8; row++) {
    const [a, b, c] = assignmentOf(3, row);
    const [all, any, odd] = [a && b && c, a || b || c, (a !== b) !== c];
    expect(simulate(circuit, [a, b, c])).toEqual([all, !all, any, !any, odd, !odd, !a, b, true, false]);
  }
});

test('a chain of 100,000 gates does not overflow the stack', () => {
  const gates = Array.from({ length: 100_000 }, (_, at) => `g${at} = AND(g${at + 1}, a)`);
  expect(read('a.bench', `INPUT(a)\nINPUT(g100000)\nOUTPUT(g0)\n${gates.join('\n')}`).gates).toHaveLength(
    100_000,
  );
});

test('a clause ends at its 0, and a CNF at a % line', () => {
  expect(read('a.cnf', 'p  cnf 4  3\n1\n-2 0 3 3 0\nc between\n0\n%\n0\n').clauses).toEqual([
    [1, -2],
    [3, 3],
    [],
  ]);
  expect(read('a.cnf', 'p cnf 2 1\n1 2').clauses).toEqual([[1, 2]]);
});

test.each([
  [
    'a.bench',
    'INPUT(N190)\nOUTPUT(y)\ny = NOT(N19O)',
    'a.bench:3: gate "y" reads "N19O", which nothing defines (did you mean "N190"?)',
  ],
  ['a.bench', 'INPUT(a)\nOUTPUT(what)', 'a.bench:2: an output is "what", which nothing defines'],
  [
    'a.bench',
    'OUTPUT(y)\ny = NOT(z)\nz = NOT(y)',
    'a.bench:3: gate "z" reads "y", which closes a loop with no latch',
  ],
  ['a.bench', 'INPUT(a)\na = NOT(a)', 'a.bench:2: "a" is already defined on line 1'],
  ['a.bench', 'y = NANT(a, b)', 'a.bench:1: unknown gate type "NANT" (did you mean "NAND"?)'],
  ['a.bench', 'y = NOT(a, b)', 'a.bench:1: NOT gate "y" has 2 operands, and takes 1'],
  ['a.bench', '', 'a.bench: declares no output'],
  [
    'a.blif',
    '.inputs a\n.outputs y\n.names a y\n11 1',
    'a.blif:4: a row of "y" needs 1 of 0, 1 or -, then 0 or 1, not "11 1"',
  ],
  ['a.blif', '.names a y\n1 1\n0 0', 'a.blif:3: the rows of "y" end in both 0 and 1'],
  ['a.blif', '.model m\n.subckt add a=x', 'a.blif:2: the file does not define the model "add"'],
  ['a.blif', '.input a', 'a.blif:1: unknown directive ".input" (did you mean ".inputs"?)'],
  ['a.pla', '.i 2\n.o 1\n11 1\n1 1', 'a.pla:4: this cube does not have the 3 characters'],
  ['a.pla', '.i 2\n.o 1\n.p 2\n11 1', 'a.pla:3: .p announces 2 cubes, but there are 1'],
  ['a.pla', '.i 2\n.o 1\n1x 1', 'a.pla:3: "x" cannot stand'],
  ['a.aag', 'aag 1 1 0 1 0\n2\n4', "a.aag:3: literal 4 is beyond the header's 1 variables"],
  ['a.aag', 'aag 3 1 0 1 900000000\n2\n2', 'a.aag:1: the header announces more latches, outputs and gates'],
  ['a.aag', 'aag 3 1 0 1 2\n2\n2', 'a.aag:3: ends where an AND gate is expected'],
  ['a.cnf', 'p cnf 1 1\na 1 0\n1 0', 'a.cnf:2: has quantifiers; give --set format=qdimacs'],
  ['a.aig', 'aig 3 2 0 1 1\n6\n\x02', 'a.aig: its binary gates are truncated'],
  ['a.cnf', '1 2 0', 'a.cnf:1: expected the header "p cnf VARIABLES CLAUSES", not "1 2 0"'],
  ['a.cnf', 'p cnf 2 1\n1 3 0', 'a.cnf:2: literal "3" is beyond the header\'s 2 variables'],
  ['a.cnf', 'p cnf 2 1\n1 x 0', 'a.cnf:2: expected a literal or 0, not "x"'],
  ['a.cnf', 'p cnf 2 3\n1 0\n2 0', 'a.cnf:1: the header announces 3 clauses, but there are 2'],
  [
    'a.cnf',
    'p cnf 2 2\n1 2\n-1 0',
    'a.cnf:2: the header announces 2 clauses, but there are 1; this is the first line that does not end in 0',
  ],
  ['a.cnf', 'p cnf 99999999999 0', 'a.cnf:1: has more than 2097151 variables'],
  ['a.cnf', '\x1f\0\0\0\0\0binary', 'a.cnf: is not a text file'],
  [
    'notes.txt',
    'Some prose, not a list.\n',
    'notes.txt: neither its extension nor its content tells its format',
  ],
])('%s %j is refused with its cause', (path, content, message) => {
  expect(() => read(path, content)).toThrow(message);
});

test('the full alphabet refuses a word that is not ASCII', () => {
  expect(() => read('a.words', 'tea\ncafé', { alphabet: 'full' })).toThrow('a.words:2: "café" is not ASCII');
});

test.each([
  [
    'a.blif',
    '.inputs a b\n.outputs y one zero\n.names a b y\n11 0\n.names one\n1\n.names zero\n.exdc\n.names y\n1\n',
  ],
  ['a.pla', '.i 2\n.o 3\n0- | 11~\n-\n0 1-0\n2 2 012\n'],
  ['a.aag', 'aag 3 2 0 3 1\n2\n4\n7\n1\n0\n6 4 2\n'],
  ['a.aig', 'aig 3 2 0 3 1\n7\n1\n0\n\x02\x02i0 a\nc\n\0'],
])('%s gives NAND and the two constants', (path, content) => {
  const circuit = read(path, content);
  expect([0, 1, 2, 3].map((row) => simulate(circuit, assignmentOf(2, row)))).toEqual(
    [0, 1, 2, 3].map((row) => [row < 3, true, false]),
  );
});
