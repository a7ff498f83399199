import { expect, test } from 'vitest';
import { readSpecification } from '../../../../suites/formats/circuits/specification.ts';
import { Source } from '../../../../suites/formats/io/source.ts';
import { createInterpreter } from '../../../../suites/tasks/arithmetic/checkers/simulate-words.ts';

const circuit = {
  type: 'circuit',
  inputs: ['a0', 'a1', 'a2', 'b[0]', 'b[1]', '7'],
  gates: [],
  outputs: ['s0', 's1', 'c.out'].map((name) => ({ name, signal: 0 })),
};
const WORDS = 'input unsigned a = a2 a1 a0\ninput signed b = b[1]..b[0]\noutput unsigned s = c.out s1..s0\n';
const read = (text, encoding = 'utf8') =>
  readSpecification(new Source('my.spec', Buffer.from(text, encoding)), circuit);

test('words list their bits from the most significant, and an input that is not named stays free', () => {
  expect(read(`${WORDS}s = 1`)).toEqual({
    inputs: [
      { name: 'a', system: 'unsigned', bits: [0, 1, 2] },
      { name: 'b', system: 'twos-complement', bits: [3, 4] },
      { name: '7', system: 'unsigned', bits: [5] },
    ],
    outputs: [{ name: 's', system: 'unsigned', bits: [0, 1, 2], value: { type: 'constant', value: 1n } }],
  });
});

test.each([
  ['a + b * 3', -1],
  ['a - b - 1', 6],
  ['-a / 2', -3],
  ['-a % 3', 1],
  ['a / b', -2],
  ['a % b', 1],
  ['a / (b + 2)', 0],
  ['a % (b + 2)', 5],
  ['a & 6 = 4', 1],
  ['a | 2 ^ 3 & 1', 7],
  ['~a', -6],
  ['!a + !0', 1],
  ['a << 1 + 1', 20],
  ['b >> 1', -1],
  ['0x10 + 0b11 + 010', 29],
  ['a > b && b >= -2', 1],
  ['a && b', 1],
  ['a == 4 || a != 5', 0],
  ['min(a, b) + max(a, 9)', 7],
  ['a < 3 ? 1 : b ? 2 : 3', 2],
  ['a ? b > 0 ? 1 : 2 : 3', 2],
  ['a +\n  b # less two\n\n  - 1', 2],
])('where a is 5 and b is -2, %j is %i', (text, value) => {
  expect(
    createInterpreter([true, false, true, false, true])(read(`${WORDS}s = ${text}`).outputs[0].value),
  ).toBe(BigInt(value));
});

test('it reads the same from Windows, and a term may be named', () => {
  const windows = `\uFEFF${WORDS}let t = a + b\ns\t=\tt * t`.replaceAll('\n', '\r\n');
  expect(read(windows, 'utf16le')).toEqual(read(`${WORDS}s = (a + b) * (a + b)`));
});

test.each([
  ['', 'my.spec: declares no output word'],
  [WORDS, 'my.spec:3: output "s" is never stated'],
  [`${WORDS}s = a +`, 'my.spec:4: expected a word, a number or "(", but the expression ends'],
  [`${WORDS}s = a +\n  bb`, 'my.spec:5: unknown word "bb" (did you mean "b"?)'],
  [`${WORDS}s = (a + b`, 'my.spec:4: expected ")"'],
  [`${WORDS}s = a b`, 'my.spec:4: expected an operator, but found "b"'],
  [`${WORDS}s = a ? 1`, 'my.spec:4: expected ":"'],
  [`${WORDS}s = 1.5`, 'my.spec:4: expected an operator, but found "."'],
  [`${WORDS}s = a / (1 - 1)`, 'my.spec:4: division by zero'],
  [`${WORDS}s = a << b`, 'my.spec:4: "<<" shifts by a constant'],
  [`${WORDS}s = 0 < a < 3`, 'my.spec:4: comparisons do not chain'],
  [`${WORDS}s = s + 1`, 'my.spec:4: "s" is used before it is stated'],
  [`${WORDS}s = 1\ns = 2`, 'my.spec:5: output "s" is stated twice'],
  [`${WORDS}a = 1`, 'my.spec:4: "a" is not an output word'],
  [`${WORDS}let a = 1`, 'my.spec:4: "a" is already declared on line 1'],
  [`${WORDS}s = ${'('.repeat(5000)}`, 'my.spec:4: the expression is nested more than 200 deep'],
  [`${WORDS}input unsigned c = a1`, 'my.spec:4: input "a1" is already a bit of "a"'],
  ['output unsigned s = s0 s0', 'my.spec:1: output "s0" is already a bit of "s"'],
  ['input unsinged a = a0', 'my.spec:1: unknown number system "unsinged" (did you mean "unsigned"?)'],
  ['input a = a1 a0', 'my.spec:1: expected a word such as'],
  ['input unsigned a =\ninput unsigned b = a0', 'my.spec:1: word "a" has no bits'],
  ['input unsigned a = a0..a99999999999999999999', 'my.spec:1: the circuit has no input "a3"'],
  ['input unsigned a = s0', 'my.spec:1: the circuit has no input "s0"; it is an output'],
  ['input unsigned 2a = a0', 'my.spec:1: "2a" cannot name a word'],
])('a bad one gets its line and cause (%#)', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
