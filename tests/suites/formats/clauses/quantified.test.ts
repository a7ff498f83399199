import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aiger } from '../../../../suites/formats/circuits/aiger.ts';
import { writeAiger } from '../../../../suites/formats/circuits/write-aiger.ts';
import { qcir, writeQcir } from '../../../../suites/formats/clauses/qcir.ts';
import { qdimacs, writeQdimacs } from '../../../../suites/formats/clauses/qdimacs.ts';
import { detectFormat } from '../../../../suites/formats/detect.ts';
import { formats } from '../../../../suites/formats/index.ts';
import { Source } from '../../../../suites/formats/io/source.ts';
import { formula, writeFormula } from '../../../../suites/formats/logic/formula.ts';
import { qbf } from '../../../../suites/tasks/quantified/qbf.ts';
import { simulate } from '../../../support/circuits.ts';
import { solveWith } from '../../../support/formulas.ts';
import { assignments, circuitOver, isTrue, readText, smallQbf } from '../../../support/quantified.ts';

const decided = async (problem) => (await solveWith(qbf, 'cegar', problem)).answer.valid;

test.each([
  ['QDIMACS', qdimacs, writeQdimacs],
  ['QCIR', qcir, writeQcir],
])('a formula written as %s is read back with its value', (_, format, write) =>
  fc.assert(
    fc.asyncProperty(smallQbf, async (given) => {
      expect(await decided(readText(format, write(given)))).toBe(isTrue(given));
    }),
  ),
);

test('a circuit written as AIGER is read back with its names and its function', () =>
  fc.assert(
    fc.property(circuitOver(4), (circuit) => {
      const read = readText(aiger, writeAiger(circuit));
      expect([read.inputs, read.outputs[0].name]).toEqual([circuit.inputs, 'out']);
      for (const values of assignments(4)) expect(simulate(read, values)).toEqual(simulate(circuit, values));
    }),
  ));

test('quantifiers inside a circuit bind as they would in a tree, also when shared or shadowing', () => {
  const NAMES = ['a', 'b', 'c'];
  const types = fc.constantFrom('and', 'or', 'xor', 'ite', 'exists', 'forall');
  const gate = fc.tuple(types, fc.array(fc.nat(99), { minLength: 3, maxLength: 3 }));
  return fc.assert(
    fc.asyncProperty(fc.array(gate, { minLength: 1, maxLength: 7 }), async (gates) => {
      const signals = NAMES.map((name) => ({ text: name, at: (values) => values[name] }));
      const lines = gates.map(([type, picks], number) => {
        const [x, y, z] = picks.map((pick) => {
          const { text, at } = signals.at(-1 - ((pick >> 1) % signals.length));
          return pick & 1 ? { text: `-${text}`, at: (values) => !at(values) } : { text, at };
        });
        const bound = NAMES[picks[1] % 3];
        const both = (values) => [false, true].map((value) => x.at({ ...values, [bound]: value }));
        const [operands, at] = {
          and: [`${x.text}, ${y.text}`, (values) => x.at(values) && y.at(values)],
          or: [`${x.text}, ${y.text}`, (values) => x.at(values) || y.at(values)],
          xor: [`${x.text}, ${y.text}`, (values) => x.at(values) !== y.at(values)],
          ite: [`${x.text}, ${y.text}, ${z.text}`, (values) => (x.at(values) ? y : z).at(values)],
          exists: [`${bound}; ${x.text}`, (values) => both(values).includes(true)],
          forall: [`${bound}; ${x.text}`, (values) => !both(values).includes(false)],
        }[type];
        signals.push({ text: `g${number}`, at });
        return `g${number} = ${type}(${operands})`;
      });
      const { text, at } = signals.at(-1);
      const file = ['#QCIR-G14', 'free(a)', 'forall(b)', 'exists(c)', `output(${text})`, ...lines].join('\n');
      const truths = [false, true];
      expect(await decided(readText(qcir, file))).toBe(
        truths.some((a) => truths.every((b) => truths.some((c) => at({ a, b, c })))),
      );
    }),
    { numRuns: 300 },
  );
});

test('a free variable of QDIMACS is chosen before the universals', () => {
  expect(isTrue(readText(qdimacs, 'p cnf 2 2\na 1 0\n1 2 0\n-1 -2 0\n'))).toBe(false);
  expect(isTrue(readText(qdimacs, 'p cnf 2 2\na 1 0\ne 2 0\n1 2 0\n-1 -2 0\n'))).toBe(true);
});

test.each([
  ['a | b & !c -> d -> true', '(a | (b & !c)) -> (d -> !false)'],
  ['a & b & c | !(größe_1|a) # why\n | false', '(((a & b) & c) | !(größe_1 | a)) | false'],
])('the formula %j is grouped as %j', (text, grouped) => {
  expect(writeFormula(readText(formula, text))).toBe(grouped);
});

test.each([
  ['qdimacs', 'p cnf 1 1\na 1 0\n1 0\n'],
  ['dimacs', 'p cnf 1 1\n1 0\n'],
  ['qcir', 'exists(a)\noutput(g)\ng = and(a)\n'],
  ['formula', 'a & (b | c)\n'],
  ['words', 'AT&T\nb\n'],
])('%s is told by its content', (name, text) => {
  expect(detectFormat(new Source('file', Buffer.from(text)), formats).name).toBe(name);
});

test.each([
  [/^file:3: variable 1 is already bound on line 2/, qdimacs, 'p cnf 2 1\na 1 0\ne 1 0\n1 0\n'],
  [/^file:2: .*beyond the header's 2 variables/, qdimacs, 'p cnf 2 1\na 3 0\n1 0\n'],
  [/^file:2: .*does not end in 0/, qdimacs, 'p cnf 2 1\na 1\n1 0\n'],
  [/^file:3: xor takes 2 operands, not 1/, qcir, 'exists(a)\noutput(g)\ng = xor(a)\n'],
  [/^file:3: .*"b"/, qcir, 'exists(a)\noutput(g)\ng = and(a, b)\n'],
  [/^file:2: expected .*, not the end of the file/, formula, 'a &\n(b | c'],
  [/^file:1: expected .*, not "<"/, formula, 'a <-> b'],
  [/^file:1: expected a variable.*, not "&"/, formula, 'a && b'],
  [/^file:1: a formula has at most 2000/, formula, '('.repeat(50_000)],
  [/^file:1: expected a variable/, formula, '('.repeat(2000)],
  [/^file: holds no formula/, formula, '# nothing\n'],
])('a bad file is refused with %s', (message, format, text) => {
  expect(() => readText(format, text)).toThrow(message);
});
