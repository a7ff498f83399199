import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countByComponents } from '../../../../suites/tasks/boolean/checkers/search-count.ts';
import { count } from '../../../../suites/tasks/boolean/count.ts';
import { abbreviateFraction } from '../../../../suites/tasks/wording.ts';
import { families } from '../../../../suites/generators/index.ts';
import { createFraction, formatFraction, parseFraction } from '../../../../variants/problems/fraction.ts';
import { generated, literalOver, modelsOf, smallCnf, solveWith } from '../../../support/formulas.ts';
import { readText } from '../../../support/reading.ts';

/** Weights may be 0 or negative, and the two of a variable may cancel. */
const weight = fc
  .tuple(fc.bigInt(-3n, 5n), fc.constantFrom(1n, 2n, 3n, 10n))
  .map((pair) => createFraction(...pair));

const question = smallCnf.chain((cnf) => {
  const all = Array.from({ length: cnf.variables }, (_, at) => at + 1);
  const pairs = fc.array(fc.tuple(weight, weight), { minLength: 1, maxLength: all.length, size: 'max' });
  return fc
    .record({
      length: fc.nat(cnf.clauses.length),
      projection: fc.option(fc.subarray(all), { nil: undefined }),
      pairs: fc.option(pairs, { nil: undefined }),
      xors: fc.array(fc.array(literalOver(cnf.variables), { minLength: 1, maxLength: 4 }), { maxLength: 1 }),
    })
    .map(({ length, pairs, ...rest }) => ({
      ...cnf,
      ...rest,
      clauses: cnf.clauses.slice(0, length >> 1),
      weights:
        pairs &&
        new Map(
          pairs.flatMap(([high, low], at) => [
            [at + 1, high],
            [-at - 1, low],
          ]),
        ),
    }));
});

const isEqual = (a, b) => a.numerator * b.denominator === b.numerator * a.denominator;

/** Every weight is a multiple of 1/30. */
function countByEnumeration(cnf) {
  const shown = cnf.projection ?? Array.from({ length: cnf.variables }, (_, at) => at + 1);
  const holds = (model, xor) =>
    xor.filter((literal) => model[Math.abs(literal) - 1] === literal > 0).length % 2 === 1;
  const projected = modelsOf(cnf)
    .filter((model) => cnf.xors.every((xor) => holds(model, xor)))
    .map((model) => shown.map((variable) => (model[variable - 1] ? variable : -variable)));
  const thirtieths = ({ numerator, denominator } = { numerator: 1n, denominator: 1n }) =>
    (30n * numerator) / denominator;
  const numerator = [...new Map(projected.map((literals) => [literals.join(), literals])).values()]
    .map((literals) =>
      literals.reduce((product, literal) => product * thirtieths(cnf.weights?.get(literal)), 1n),
    )
    .reduce((sum, term) => sum + term, 0n);
  return { numerator, denominator: 30n ** BigInt(shown.length) };
}

test.each(count.variants.map(({ name }) => name))(
  '%s counts as enumeration does, in every order',
  async (name) => {
    const orders = [
      'input',
      'reverse',
      'structure',
      'force',
      ...(name === 'procount' ? [] : ['sift', 'force-sift']),
    ];
    await fc.assert(
      fc.asyncProperty(question, fc.constantFrom(...orders), async (cnf, order) => {
        const { answer } = await solveWith(count, name, cnf, { options: { order }, maxNodes: 2 ** 12 });
        expect(isEqual(parseFraction(answer.count), countByEnumeration(cnf)), answer.count).toBe(true);
      }),
      { numRuns: name === 'procount' ? 100 : 25 },
    );
  },
);

test('the checker counts as enumeration does, and refutes another count', () => {
  fc.assert(
    fc.property(question, (cnf) => {
      const { numerator, denominator } = countByEnumeration(cnf);
      expect(isEqual(countByComponents(cnf), { numerator, denominator })).toBe(true);
      const off = formatFraction(createFraction(numerator + 1n, denominator));
      expect(count.check(cnf, { answer: { count: off } }, {}).check).toBe('wrong');
    }),
    { numRuns: 300 },
  );
});

test.each(['adder-cnf', 'comparator-cnf', 'multiplier-cnf'])('%s has its known count', async (family) => {
  for (const bits of [1, 2, 3]) {
    const cnf = generated(family, bits, {}, 'count');
    const known = families.find(({ name }) => name === family).tasks.count.answer(bits, {});
    expect(count.check(cnf, { answer: known }, {}).check).toBe('verified');
    for (const variant of ['rexbdd', 'procount'])
      expect((await solveWith(count, variant, cnf, { options: { order: 'force' } })).answer).toEqual(known);
  }
});

test.each([
  ['cfbdd', 'force-sift'],
  ['zbdd', 'force'],
  ['tagged-zf', 'force'],
  ['procount', 'force'],
])('%s with order=%s counts right across collections', async (variant, order) => {
  const cnf = generated('random-cnf', 44, {}, 'count');
  const solved = await solveWith(count, variant, cnf, { options: { order }, maxNodes: 2 ** 19 });
  expect(count.check(cnf, solved, {}).check).toBe('verified');
  expect(solved.metrics.collections).toBeGreaterThan(0);
});

test('long runs of skipped levels weigh the same in every kind', async () => {
  const weights = Array.from({ length: 600 }, (_, at) => `w ${at + 1} 0.${1 + (at % 9)}\n`).join('');
  const runOf = (first, sign) => Array.from({ length: 100 }, (_, at) => sign * (first + at));
  const clauses = [
    runOf(1, 1),
    runOf(101, -1),
    ...runOf(250, -1).map((one) => [240, one]),
    ...runOf(400, 1).map((one) => [-240, one]),
  ];
  const cnf = readText(
    'a.cnf',
    `p cnf 600 ${clauses.length}\n${weights}${clauses.map((clause) => `${clause.join(' ')} 0\n`).join('')}`,
  );
  const { numerator, denominator } = countByComponents(cnf);
  for (const { name } of count.variants)
    expect(
      isEqual(parseFraction((await solveWith(count, name, cnf)).answer.count), { numerator, denominator }),
      name,
    ).toBe(true);
});

test.each(['fbdd', 'procount'])(
  '%s frees the nodes of a clause that its projection removes',
  async (variant) => {
    const cnf = readText('a.cnf', 'p cnf 6 2\nc p show 0\n1 2 3 0\n4 5 6 0');
    expect((await solveWith(count, variant, cnf)).replay()).toEqual({ peakLiveNodes: 3 });
  },
);

test('weights outside the projection give a notice', () => {
  const notices = [];
  count.adapt(
    readText('a.cnf', 'p cnf 2 0\nc p show 1 0\nw 1 0.5\nw 2 0.5'),
    (notice) => notices.push(notice),
    {},
  );
  expect(notices).toEqual([expect.stringContaining('outside its projection')]);
});

test.each([
  ['2.50e-3', '0.0025'],
  ['-12E+2', '-1200'],
  ['-0.0', '0'],
  ['6/4', '1.5'],
  ['-2/6', '-1/3'],
  ['30/140', '3/14'],
])('the fraction %s is written as %s', (text, written) => {
  expect(formatFraction(parseFraction(text))).toBe(written);
});

test('a long count is described by its first digits', () => {
  expect(abbreviateFraction(`0.000${'1234567890'.repeat(9)}`)).toBe('1.234567…e-4');
  expect(abbreviateFraction(`2/3${'0'.repeat(99)}`)).toBe('6.666666…e-100');
  expect(abbreviateFraction(`-${'1234567890'.repeat(9)}.5`)).toBe('-1.234567…e89');
});
