import '../../../support/shared-kernel.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseFormulas } from '../../../../suites/formats/nets/ctl-text.ts';
import { checkCtl } from '../../../../suites/tasks/nets/checkers/check-ctl.ts';
import { ctl } from '../../../../suites/tasks/nets/ctl.ts';
import { BINARY, not, UNARY } from '../../../../variants/problems/ctl-formula.ts';
import { conditionsOn, generatorOf, smallNets, solveInput, solveWith } from '../../../support/nets.ts';

const formulasOn = (net) =>
  fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      conditionsOn(net),
      fc.tuple(fc.constantFrom(not, ...Object.values(UNARY)), tie('formula')).map(([of, one]) => of(one)),
      fc
        .tuple(fc.constantFrom(...Object.values(BINARY)), tie('formula'), tie('formula'))
        .map(([of, left, right]) => of(left, right)),
    ),
  })).formula;

const questions = smallNets().chain((net) =>
  fc.record({
    net: fc.constant(net),
    mostTokens: fc.constant(1000),
    formulas: fc.tuple(formulasOn(net), conditionsOn(net).map(UNARY.EF), conditionsOn(net).map(UNARY.EG)),
    rule: fc.record({
      mayEnd: fc.boolean(),
      fair: fc.option(conditionsOn(net), { nil: undefined, freq: 2 }),
    }),
  }),
);

const netOf = (family, size, options = {}) => generatorOf(family, 'ctl').problem(size, options);

describe.each(ctl.variants.map(({ name }) => name))('%s', (name) => {
  test('gives the verdicts, counts and shortest traces of plain labelling', () => {
    fc.assert(
      fc.property(
        questions,
        fc.constantFrom('unchanged', 'empty'),
        fc.constantFrom('descent', 'events'),
        (posed, stop, image) => {
          const { answer, witness } = solveInput(ctl, name, posed, { order: 'given', stop, image });
          expect(checkCtl(posed.net, posed, answer.verdicts, witness)).toMatchObject({ check: 'verified' });
        },
      ),
      { numRuns: 60 },
    );
  });

  test('lets a path end in a deadlock only if paths are maximal', () => {
    const verdicts = (paths) =>
      solveWith(ctl, name, netOf('queens', 4), { formula: 'EG true; AF deadlock', paths }).answer.verdicts;
    expect([verdicts('maximal')[0], verdicts('infinite')[0], verdicts('maximal')[1]]).toEqual([
      true,
      false,
      true,
    ]);
  });
});

test.each([
  ['phils', 5, 'eu', 984, 10],
  ['phils', 5, 'eg', 1214, 4],
  ['robin', 5, 'eu', 220, 22],
  ['robin', 5, 'eg', 360, 1],
  ['fms-gspn', 3, 'eu', 2921, 33],
  ['fms-gspn', 3, 'eg', 9, 2],
  ['slot', 5, 'eu', 53856, 9],
  ['slot', 5, 'eg', 0, 48],
  ['kanban', 3, 'eu', 58400, 4],
  ['kanban', 3, 'eg', 18800, 1],
  ['leader-a', 4, 'eu', 5275, 62],
  ['leader-a', 4, 'eg', 11395, 18],
  ['counter', 6, 'eu', 64, 33],
  ['counter', 6, 'eg', 0, 33],
  ['queens', 8, 'eu', 551, 9],
  ['queens', 8, 'eg', 0, 9],
])(
  "%s:%i has the known markings and rounds of the paper's query %s",
  (family, size, query, count, iterations) => {
    const solved = solveWith(ctl, 'bfs', netOf(family, size, { query }), { paths: 'infinite' });
    expect(solved.metrics()).toMatchObject({ satisfyingMarkings: String(count), iterations });
  },
);

test('the checker refuses a wrong verdict, a wrong count and a longer trace', () => {
  const net = netOf('phils', 2);
  const options = { formula: 'EF deadlock' };
  const { answer, witness } = solveWith(ctl, 'bfs', net, options);
  const checked = (changes, verdicts = answer.verdicts) =>
    ctl.check(net, { answer: { verdicts }, witness: { ...witness, ...changes } }, options).check;
  const detour = ['GoEat_0', 'GetL_0', 'GetR_0', 'Release_0', ...witness.traces[0]];
  expect([
    checked({}),
    checked({}, [false]),
    checked({ satisfying: ['1'] }),
    checked({ traces: [detour] }),
  ]).toEqual(['verified', 'wrong', 'wrong', 'wrong']);
});

test.each([
  ['AG (Idle_0 <= 1', /expected "\)", but it ends/],
  ['E (Idle_0 = 1)', /expected/],
  ['EF Idel_0 = 1', /no place "Idel_0".*Idle_0/],
])('the formula %s is refused', (text, cause) => {
  expect(() => parseFormulas(text, netOf('phils', 2), 'formula')).toThrow(cause);
});
