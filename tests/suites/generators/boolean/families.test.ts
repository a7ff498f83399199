import { describe, expect, test } from 'vitest';
import { families } from '../../../../suites/generators/index.ts';
import { cfbdd } from '../../../../variants/diagrams/boolean/kinds/cfbdd.ts';
import { fbdd } from '../../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { zbdd } from '../../../../variants/diagrams/boolean/kinds/zbdd.ts';
import { compileWith, simulate } from '../../../support/circuits.ts';

const generatorOf = (name) => families.find((family) => family.name === name).tasks.compile;

test.each(families.filter(({ tasks }) => 'compile' in tasks).map((family) => [family.name, family]))(
  'the answers that %s knows are those of its diagrams',
  (_, { sizes, tasks: { compile } }) => {
    for (let size = sizes.min; size <= 6; size++) {
      expect({ counts: compileWith(cfbdd, compile.problem(size, {})).counts }).toEqual(
        compile.answer(size, {}),
      );
    }
  },
);

test('the known answers are the published ones', () => {
  expect([8, 11, 12].map((size) => generatorOf('queens').answer(size).counts[0])).toEqual([
    '92',
    '2680',
    '14200',
  ]);
  expect(generatorOf('knights').answer(8, {}).counts).toEqual(['2849759680']);
  expect(generatorOf('knights').problem(8, {}).inputs).toHaveLength(78);
});

test('eight queens take the well-known 2,451 BDD nodes and 373 ZBDD nodes', () => {
  expect([fbdd, zbdd].map((kind) => compileWith(kind, generatorOf('queens').problem(8, {})).nodes)).toEqual([
    2451, 373,
  ]);
});

test('a dictionary extends the smaller ones, and is the same everywhere', () => {
  const [few, more] = [3, 50].map((size) => generatorOf('dictionary').problem(size, {}).words);
  expect(more.slice(0, 3)).toEqual(few);
  expect(new Set(generatorOf('dictionary').problem(274137, {}).words).size).toBe(274137);
  expect(few).toMatchInlineSnapshot(`
    [
      "fideistic",
      "sistered",
      "pangamic",
    ]
  `);
});

test('pigeonhole is unsatisfiable only with all its pigeons', () => {
  const formula = generatorOf('pigeonhole').problem(4, {});
  // Four pigeons fill the four holes in 4! ways.
  expect(compileWith(fbdd, { ...formula, clauses: formula.clauses.slice(1) }).counts).toEqual(['24']);
});

// A count is a weak check of a circuit: any balanced function has the count of a sum bit.
describe('the circuits compute what they are named for', () => {
  /** Inputs and outputs named `a3` are bit 3 of the word `a`. */
  function outputsOf(family, size, words) {
    const circuit = generatorOf(family).problem(size, {});
    const split = (name) => /^(\D+)(\d*)$/.exec(name).slice(1);
    const values = simulate(
      circuit,
      circuit.inputs.map(split).map(([word, bit]) => ((words[word] >> Number(bit)) & 1) === 1),
    );
    const result = {};
    circuit.outputs.forEach(({ name }, at) => {
      const [word, bit] = split(name);
      result[word] = (result[word] ?? 0) + values[at] * 2 ** Number(bit);
    });
    return result;
  }
  const pairs = Array.from({ length: 256 }, (_, at) => [at >> 4, at & 15]);

  test('adder, multiplier and comparator', () => {
    for (const [a, b] of pairs) {
      expect(outputsOf('adder', 4, { a, b })).toEqual({ s: a + b });
      expect(outputsOf('multiplier', 4, { a, b })).toEqual({ p: a * b });
      expect(outputsOf('comparator', 4, { a, b })).toEqual({
        less: +(a < b),
        equal: +(a === b),
        greater: +(a > b),
      });
    }
  });

  test('alu', () => {
    for (const [a, b] of pairs) {
      [a + b, a - b, a & b, a | b, a ^ b, ~(a | b), a << 1, +(a < b)].forEach((value, op) => {
        const carry = [a + b > 15, a >= b][op] ?? false;
        expect(outputsOf('alu', 4, { op, a, b })).toEqual({
          r: value & 15,
          carry: +carry,
          zero: +((value & 15) === 0),
        });
      });
    }
  });

  test('multiplexer and counter', () => {
    for (const [a, b] of pairs) {
      expect(outputsOf('multiplexer', 2, { s: a & 3, d: b })).toEqual({ y: (b >> (a & 3)) & 1 });
      for (const enable of [0, 1])
        expect(outputsOf('counter', 4, { enable, now: a, next: b })).toEqual({
          step: +((a + enable) % 16 === b),
        });
    }
  });

  test('ecc corrects any one error of the Hamming (7, 4) code', () => {
    for (let d = 0; d < 16; d++) {
      const [x3, x5, x6, x7] = [0, 1, 2, 3].map((bit) => (d >> bit) & 1);
      const word = [0, x3 ^ x5 ^ x7, x3 ^ x6 ^ x7, x3, x5 ^ x6 ^ x7, x5, x6, x7].reduce(
        (sum, bit, at) => sum | (bit << at),
      );
      for (let flipped = 0; flipped <= 7; flipped++) {
        expect(outputsOf('ecc', 4, { x: word ^ (1 << flipped) })).toEqual({ d, error: +(flipped > 0) });
      }
    }
  });
});
