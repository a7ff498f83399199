import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dimacs } from '../../../../suites/formats/clauses/dimacs.ts';
import { compile } from '../../../../suites/tasks/boolean/compile.ts';
import { weightOf } from '../../../../variants/problems/cnf.ts';
import { formatFraction } from '../../../../variants/problems/fraction.ts';
import { expandXors } from '../../../../variants/problems/xor-clauses.ts';
import { solve } from '../../../../dist/library/index.js';
import { literalOver, modelsOf, smallCnf, solveWith } from '../../../support/formulas.ts';
import { readText, readWithNotices } from '../../../support/reading.ts';

const weightsOf = (cnf) => [1, -1, 2, -2].map((literal) => formatFraction(weightOf(cnf, literal)));

test.each([
  ['p cnf 2 0\nc p weight 1 0.3 0\nc p weight -1 8e-1 0', ['0.3', '0.8', '1', '1'], undefined],
  ['c p weight -2 -1/3 0\nc p weight 2 4 0\np cnf 2 0', ['1', '1', '4', '-1/3'], undefined],
  ['p cnf 2 0\nc p weight -1 .25 0', ['0.75', '0.25', '1', '1'], '1 - w'],
  ['p cnf 2 0\nc p weight 1 1 0', ['1', '0', '1', '1'], '1 - w'],
  ['p cnf 2 0\nw\t1\t0.25\nw 2 -1', ['0.25', '0.75', '1', '1'], undefined],
  ['p cnf 2 0\nw 1 0', ['0', '1', '0.5', '0.5'], 'Cachet'],
  ['p cnf 2 0\nw 1 0.2\nw -1 0.3', ['0.2', '0.3', '1', '1'], undefined],
  ['p wcnf 2 0\nw 1 0.2 0\nw -1 0.3 0\nw 2 0.5 0', ['0.2', '0.3', '0.5', '1'], undefined],
  ['c weights 1 2\nc weights 3 4e0\np cnf 2 0', ['1', '2', '3', '4'], undefined],
  ['c weights are not used here\np cnf 2 0', ['1', '1', '1', '1'], undefined],
])('%j has the weights %j', (text, weights, notice) => {
  const { problem, notices } = readWithNotices('a.cnf', text);
  expect(weightsOf(problem)).toEqual(weights);
  expect(notices).toEqual(notice === undefined ? [] : [expect.stringContaining(notice)]);
  expect(weightsOf(readText('a.cnf', dimacs.write(problem)))).toEqual(weights);
});

test.each([
  ['p cnf 3 1\n1 0\nc p show 3 0\nc p show 1 3 0', [1, 3]],
  ['c ind 2\np cnf 3 0', [2]],
  ['p pcnf 3 0 1\nvp 2 0', [2]],
  ['p cnf 3 0\nc p show 0', []],
  ['c independent of the order\nc ind set follows\np cnf 3 0', undefined],
])('%j has the projection %j', (text, projection) => {
  const cnf = readText('a.cnf', text);
  expect(cnf.projection).toEqual(projection);
  expect(readText('a.cnf', dimacs.write(cnf)).projection).toEqual(projection);
});

test.each([
  ['c 2 Left side\nc 1 Root\nc 4$ helper\np cnf 4 0', ['Root', 'Left side', undefined, 'helper']],
  ['p cnf 2 0\nc 1 = a[0]\nc 2 = a[1]', ['a[0]', 'a[1]']],
  ['c 20 variables\nc 1 -2 0\np cnf 20 0', undefined],
])('%j has the names %j', (text, names) => {
  expect(readText('a.cnf', text).names).toEqual(names);
});

test.each([
  ['c t pmc\np cnf 1 0', 'announces a projection'],
  ['c t mc\np cnf 1 0\nc p show 1 0', "does not announce the file's projection"],
  ['p cnf 1 0\nc p symmetric 1 0', 'unknown to us'],
  ['c MUST MULTIPLY BY 2**3\np cnf 1 0', 'multiplied'],
  ['p cnf 1 1\n1 0\n%\n0\n-1 0', 'follows the "%" that ends the file, and is ignored (line 5)'],
])('%j gives a notice', (text, notice) => {
  expect(readWithNotices('a.cnf', text).notices).toEqual([expect.stringContaining(notice)]);
});

test.each([
  ['p cnf 1 0\np cnf 2 0', ':2: this header differs from that on line 1'],
  ['c p show 2 0\np cnf 1 0', ':1: literal "2" is beyond the header\'s 1 variables'],
  ['p cnf 2 0\nc p show -1 0', ':2: expected a variable to project onto, not "-1"'],
  ['p cnf 1 0\nc p weight 1 0,5 0', ':2: expected a weight such as'],
  ['p cnf 1 0\nc p weight 1 1e999999999 0', ':2: expected a weight such as'],
  ['p cnf 1 0\nc p weight 1 1/0 0', ':2: expected a weight such as'],
  ['p cnf 1 0\nc p weight 1 2 0', ':2: literal -1 needs a weight too'],
  ['p cnf 1 0\nc p weight 1 0.5 0\nc p weight 1 0.6 0', ':3: literal 1 has another weight on line 2'],
  ['c weights 1 2 3\np cnf 2 0', ':1: "c weights" needs two weights for each of the 2 variables'],
  ['p wcnf 2 1 10\n10 1 2 0', ':1: is a MaxSAT problem'],
  ['h 1 2 0', ':1: is a MaxSAT problem'],
  ['p cnf 2 1\nd 2 1 0\n1 0', ':2: is a formula with dependency quantifiers'],
  ['p cnf 1 1\nx 0', ':2: expected a literal or 0, not "x"'],
])('%j is refused', (text, message) => {
  expect(() => readText('a.cnf', text)).toThrow(`a.cnf${message}`);
});

test('header=ignore takes the counts from the clauses', () => {
  expect(readText('a.cnf', 'p cnf 1 5\n1 -3 0', { header: 'ignore' })).toEqual({
    type: 'cnf',
    variables: 3,
    clauses: [[1, -3]],
  });
  expect(readText('a.qdimacs', 'p cnf 1 5\na 2 0\n1 2 0', { header: 'ignore' }).matrix.variables).toBe(2);
});

const withXors = smallCnf.chain((cnf) =>
  fc
    .array(fc.array(literalOver(cnf.variables), { minLength: 1, maxLength: 7 }), {
      minLength: 1,
      maxLength: 2,
    })
    .map((xors) => ({ ...cnf, clauses: cnf.clauses.slice(0, 3), xors })),
);
const isOdd = (model, xor) =>
  xor.filter((literal) => model[Math.abs(literal) - 1] === literal > 0).length % 2 === 1;

test('XOR clauses count the same in every kind of variant and order, and as ordinary clauses', async () => {
  const orders = fc.constantFrom('input', 'reverse', 'structure', 'force');
  const variants = fc.constantFrom('fbdd', 'zbdd', 'rexbdd', 'sdd', 'tsdd');
  await fc.assert(
    fc.asyncProperty(withXors, orders, variants, async (cnf, order, variant) => {
      const models = modelsOf(cnf).filter((model) => cnf.xors.every((xor) => isOdd(model, xor))).length;
      expect(readText('a.cnf', dimacs.write(cnf))).toEqual(cnf);
      expect(modelsOf(expandXors(cnf))).toHaveLength(models);
      const solved = await solveWith(compile, variant, cnf, { options: { order }, maxNodes: 2 ** 12 });
      expect(solved.answer.counts).toEqual([String(models)]);
      expect(compile.check(cnf, solved, {}).check).toBe('verified');
    }),
    { numRuns: 60 },
  );
});

test('a long XOR stays linear for compile, and is cut into clauses for sat and qbf', async () => {
  const long = Array.from({ length: 100 }, (_, at) => at + 1).join(' ');
  const ask = (text, task, variant) => solve({ text, task, variant, maxNodes: 2 ** 14 });
  expect((await ask(`p cnf 100 1\nx${long} 0`, 'compile', 'fbdd')).answer.counts).toEqual([
    String(2n ** 99n),
  ]);
  const sat = await ask(`p cnf 100 1\nx${long} 0`, 'sat', 'cdcl');
  expect(sat.witness.model.slice(0, 100).filter((literal) => literal > 0).length % 2).toBe(1);
  expect([sat.check(), sat.notices]).toEqual([
    'verified',
    [expect.stringContaining('new variables from 101 on')],
  ]);
  for (const [prefix, valid] of [
    ['a 1 2 3 4 5 0\ne 6 0', true],
    ['e 6 0\na 1 2 3 4 5 0', false],
  ])
    expect((await ask(`p cnf 6 1\n${prefix}\nx 1 2 3 4 5 6 0`, 'qbf', 'cegar')).answer).toEqual({ valid });
});
