import fc from 'fast-check';
import { expect, test } from 'vitest';
import { qdimacs } from '../../../../suites/formats/clauses/qdimacs.ts';
import { families } from '../../../../suites/generators/index.ts';
import { qbf } from '../../../../suites/tasks/quantified/qbf.ts';
import { completeSolvers, qbddLs } from '../../../../suites/tasks/quantified/solvers.ts';
import { toPrefixOrder } from '../../../../variants/algorithms/qbf/normal-form.ts';
import { generated, solveWith } from '../../../support/formulas.ts';
import { isTrue, readText, smallQbf } from '../../../support/quantified.ts';

const switches = ['on', 'off'].flatMap((implicants) => ['on', 'off'].map((cuts) => ({ implicants, cuts })));

/** One small store serves all the formulas, and is collected often. */
function opened(solver, options) {
  const pose = solver.open(options, { maxNodes: 1 << 13 });
  return (formula) => pose(toPrefixOrder(formula))({ phase() {} });
}

test.each([
  ['cegar', {}],
  ['qdpll', {}],
  ...switches.map((options) => ['qbdd-dpll', options]),
  ['qprez-monolithic', {}],
  ['qprez', {}],
  ['qprez', { parts: 2, order: 'prefix' }],
  ['nzqsat', {}],
  ['nzqsat', { memo: 'off' }],
])('%s %j gives the value of the game', (name, options) => {
  const decide = opened(
    completeSolvers.find((solver) => solver.name === name),
    options,
  );
  fc.assert(
    fc.property(smallQbf, (formula) => decide(formula).valid === isTrue(formula)),
    { numRuns: 200 },
  );
});

test.each(switches)('qbdd-ls %j proves the true formulas, and gives up on the false', (features) => {
  const decide = opened(qbddLs, { ...features, flips: 2000 });
  fc.assert(
    fc.property(smallQbf, (formula) => {
      const { valid, status } = decide(formula);
      if (!isTrue(formula)) expect(status).toBe('unknown');
      else if (features.cuts === 'on' && formula.matrix.type === 'cnf') expect(valid).toBe(true);
      else expect(valid).not.toBe(false);
    }),
    { numRuns: 50 },
  );
});

test('the check takes the right answer and refuses the other', () =>
  fc.assert(
    fc.property(smallQbf, fc.boolean(), (formula, valid) => {
      expect(qbf.check(formula, { answer: { valid } }, {}).check).toBe(
        valid === isTrue(formula) ? 'verified' : 'wrong',
      );
    }),
  ));

test("Audemard and Saïs's example 1 is true, by one prime implicant", async () => {
  const example = readText(qdimacs, 'p cnf 6 4\ne 5 6 0\na 2 4 0\ne 1 3 0\n1 2 0\n1 3 0\n-4 3 0\n5 6 0\n');
  const modelsWith = async (options) => {
    const { answer, metrics } = await solveWith(qbf, 'qbdd-dpll', example, { options });
    expect(answer.valid).toBe(true);
    return metrics.models;
  };
  expect(await modelsWith({ implicants: 'off' })).toBeGreaterThanOrEqual(4);
  expect(await modelsWith({})).toBeLessThan(4);
});

test('m terms of k literals take m·k nodes for their k^m clauses', async () => {
  const { metrics } = await solveWith(qbf, 'nzqsat', generated('read-once', 30, { width: 4 }, 'qbf'));
  expect([metrics.storeNodes, metrics.clauses]).toEqual([120, String(4n ** 30n)]);
});

test('a memory makes a chain of implications linear', async () => {
  const decisions = async (levels, memo) => {
    const chain = generated('implication-chain', levels, {}, 'qbf');
    return (await solveWith(qbf, 'nzqsat', chain, { options: { memo } })).metrics.decisions;
  };
  const [short, middling, long] = await Promise.all([8, 16, 24].map((levels) => decisions(levels, 'on')));
  expect(long - middling).toBe(middling - short);
  expect(await decisions(8, 'off')).toBeGreaterThanOrEqual(2 ** 7);
});

test.each([
  ['counter', {}, 4],
  ['counter', { steps: 'half' }, 4],
  ['read-once', {}, 5],
  ['read-once', { width: 1 }, 3],
  ['implication-chain', {}, 5],
  ['qparity', {}, 6],
  ['mutex', {}, 2],
  ['factorization', {}, 5],
])('what %s %j knows is what search finds', async (name, options, most) => {
  const { sizes, tasks } = families.find((family) => family.name === name);
  for (let size = sizes.min; size <= most; size++) {
    const { answer } = await solveWith(qbf, 'qdpll', tasks.qbf.problem(size, options));
    expect(answer, `size ${size}`).toEqual(tasks.qbf.answer(size, options));
  }
});

test('a random formula has the shape asked for, and its seed decides it', () => {
  const draw = (seed) => generated('random-qbf', 10, { seed, blocks: 3, density: 250 }, 'qbf');
  expect(draw(1).prefix.map(({ quantifier }) => quantifier)).toEqual(['exists', 'forall', 'exists']);
  expect(
    draw(1).matrix.clauses.map((clause) => clause.map((literal) => Math.ceil(Math.abs(literal) / 10))),
  ).toEqual(new Array(25).fill([1, 2, 3, 3, 3]));
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
});
