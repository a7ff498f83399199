import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formula, writeFormula } from '../../../../suites/formats/logic/formula.ts';
import { minimize } from '../../../../suites/tasks/quantified/minimize.ts';
import { tryAll } from '../../../../variants/algorithms/minimize/enumeration.ts';
import { sizeOf } from '../../../../variants/problems/formula.ts';
import { generated, solveWith } from '../../../support/formulas.ts';
import { readText } from '../../../support/quantified.ts';

const drawn = (size, options) => generated('random-formula', size, options, 'minimize');
const randomFormula = (most) =>
  fc
    .tuple(fc.integer({ min: 1, max: most }), fc.nat(), fc.integer({ min: 1, max: 3 }))
    .map(([size, seed, variables]) => drawn(size, { seed, variables }));

test.each([
  ['brute-force', 9, 100],
  ['sat', 5, 30],
  ['qbf', 10, 60],
])('%s finds an equivalent formula that none is smaller than', (name, most, numRuns) =>
  fc.assert(
    fc.asyncProperty(randomFormula(most), async (given) => {
      expect(minimize.check(given, await solveWith(minimize, name, given), {}).check).toBe('verified');
    }),
    { numRuns },
  ),
);

test.each([
  ['a & !a', 1],
  ['a | !a', 2],
  ['!a | b', 3],
  ['!a | b & c', 5],
  ['!(a & b) | c', 5],
  ['a & b | a & c', 5],
  ['a & !b | !a & b', 8],
])('%s needs %i symbols', async (text, size) => {
  for (const name of ['brute-force', 'qbf'])
    expect((await solveWith(minimize, name, readText(formula, text))).answer).toEqual({ size });
});

test("the paper's bound on the depth finds the same small formula", async () => {
  const { answer } = await solveWith(minimize, 'qbf', readText(formula, 'a & b | a & c'), {
    options: { depth: 'paper' },
  });
  expect(answer).toEqual({ size: 5 });
});

test('the check refuses a formula that differs, is not the smallest, or is miscounted', () => {
  const verdictOn = (size, text) =>
    minimize.check(readText(formula, '!a | b'), { answer: { size }, witness: { formula: text } }, {}).message;
  expect([
    verdictOn(3, 'a -> b'),
    verdictOn(3, 'b -> a'),
    verdictOn(4, 'b | !a'),
    verdictOn(3, 'b | !a'),
    verdictOn(3, 'a -> c'),
  ]).toEqual([
    undefined,
    'its formula is not equivalent',
    'a smaller formula exists',
    'its formula has 4 symbols',
    'its formula has a new variable',
  ]);
});

test('enumeration meets each formula of a size once', () => {
  const given = readText(formula, 'a & b');
  const texts = new Set();
  const { candidates } = tryAll(given, 5, (root) => !texts.add(writeFormula({ ...given, root })));
  // Over 3 leaves there are 3, 3, 30 and 84 of the sizes 1 to 4, so 84 + 3 · (3·30 + 3·3 + 30·3) of size 5.
  expect([candidates, texts.size]).toEqual([651, 651]);
});

test('random formulas have their size, and all 26 of 4 symbols over 2 variables are equally likely', () => {
  for (const size of [1, 2, 20, 200]) expect(sizeOf(drawn(size, {}).root)).toBe(size);
  const counts = new Map();
  for (let seed = 0; seed < 2600; seed++) {
    const text = writeFormula(drawn(4, { seed }));
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  expect(counts.size).toBe(26);
  // The 99.9th percentile of chi-squared with 25 degrees of freedom.
  expect([...counts.values()].reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0)).toBeLessThan(52.6);
});
