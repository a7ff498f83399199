import '../../../support/shared-kernel.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseRate } from '../../../../suites/formats/nets/rate-text.ts';
import { searchNet } from '../../../../suites/tasks/nets/checkers/search-net.ts';
import { steady, transient } from '../../../../suites/tasks/nets/markov.ts';
import { evaluate } from '../../../../variants/problems/rate.ts';
import { generatorOf, netOfTransitions, smallNets, solveWith } from '../../../support/nets.ts';

const MAX_STATES = 40;
const FORMS = steady.variants.map(({ name }) => name);

const ratesOn = ({ places }) =>
  fc.oneof(
    fc.constantFrom(0.5, 1, 3),
    fc.tuple(fc.nat(places.length - 1), fc.nat(places.length - 1)).map(([one, other]) => ({
      operation: '/',
      left: { operation: '+', left: 1, right: { place: one } },
      right: { operation: '+', left: 2, right: { place: other } },
    })),
  );

/** Timed transitions pass tokens round a ring, so that most of these nets are ergodic. */
const stochasticNets = smallNets(1).chain((net) => {
  const arc = (place) => [{ place: place % net.places.length, weight: 1 }];
  const ring = net.places.map((name, at) => ({
    ...{ name: `from_${name}`, inputs: arc(at), outputs: arc(at + 1) },
    ...{ tests: [], inhibitors: [], priority: 0 },
  }));
  const transitions = [...net.transitions.slice(0, 3), ...ring];
  return fc.tuple(...transitions.map(() => ratesOn(net))).map((expressions) => ({
    ...net,
    transitions: transitions.map((one, at) => ({
      ...one,
      rate: { expression: expressions[at], priority: one.priority },
    })),
  }));
});

/** An M/M/1/K queue. */
const queue = (room, arrival) =>
  netOfTransitions(
    { free: room, waiting: 0 },
    { arrive: { from: ['free'], to: ['waiting'] }, serve: { from: ['waiting'], to: ['free'] } },
    { arrive: arrival, serve: 1 },
  );

test.each([
  [steady, fc.record({ solver: fc.constantFrom('gauss-seidel', 'jacobi', 'power') })],
  [transient, fc.record({ time: fc.constantFrom(0, 0.3, 7, 5000) })],
])('$name agrees with a dense direct method in every form', (task, chosen) => {
  fc.assert(
    fc.property(stochasticNets, chosen, (net, options) => {
      fc.pre(Number(searchNet(net, MAX_STATES).reach.states) <= MAX_STATES);
      for (const form of FORMS) {
        const solved = solveWith(task, form, net, options);
        fc.pre(solved.status !== 'unsupported');
        expect(task.check(net, solved, options), form).toMatchObject({ check: 'verified' });
      }
    }),
    { numRuns: 25 },
  );
});

describe.each(FORMS)('%s', (form) => {
  test('has the closed form of a queue', () => {
    const { answer, metrics } = solveWith(steady, form, queue(10, 0.5));
    expect(answer.meanTokens.waiting).toBeCloseTo(1 - (11 * 0.5 ** 11) / (1 - 0.5 ** 11), 9);
    expect(metrics().residual).toBeLessThan(1e-10);
  });

  test.each([0.25, 2, 1e9])('has the closed form of two states at time %d', (time) => {
    const { answer } = solveWith(transient, form, queue(1, 3), { time });
    expect(answer.meanTokens.waiting).toBeCloseTo(0.75 * (1 - Math.exp(-4 * time)), 9);
  });

  test('has the throughputs that exact arithmetic gives kanban:1 and fms-gspn:1', () => {
    const of = (family) =>
      solveWith(steady, form, generatorOf(family, 'steady').problem(1, {})).answer.throughput;
    const { tP1, tP2, tP3, tP12 } = of('fms-gspn');
    expect(of('kanban').in).toBeCloseTo(0.0925846346333826, 10);
    expect(400 * tP1 + 600 * tP2 + 100 * tP3 + 1100 * tP12).toBeCloseTo(13.85312833622229, 7);
  });
});

test('what has no steady state, or did not reach it, is said and has no numbers', () => {
  const [there, back] = [
    { from: ['a'], to: ['b'] },
    { from: ['b'], to: ['a'] },
  ];
  const loop = netOfTransitions(
    { a: 1, b: 0 },
    { there: { ...there, priority: 1 }, back: { ...back, priority: 1 } },
    { there: 1, back: 1 },
  );
  const outcomes = [
    solveWith(steady, 'sparse', netOfTransitions({ a: 1, b: 0 }, { there }, { there: 1 })),
    solveWith(steady, 'sparse', loop),
    solveWith(steady, 'sparse', queue(50, 0.9), { sweeps: 3 }),
  ];
  expect(outcomes).toEqual([
    { status: 'unsupported', message: expect.stringMatching(/not ergodic/) },
    { status: 'unsupported', message: expect.stringMatching(/loop/) },
    { status: 'unknown', message: expect.stringMatching(/no convergence in 3 sweeps/) },
  ]);
});

test('a mean that is off in the sixth digit is wrong', () => {
  const { answer } = solveWith(steady, 'sparse', queue(3, 0.5));
  const meanTokens = { ...answer.meanTokens, waiting: answer.meanTokens.waiting * 1.000002 };
  expect(steady.check(queue(3, 0.5), { answer: { ...answer, meanTokens } }, {}).check).toBe('wrong');
});

test('rates are read with the usual precedence, and bad ones refused', () => {
  const read = (text) =>
    parseRate(text, Number, (cause) => {
      throw new Error(cause);
    });
  expect(evaluate(read('8 - 2 - 1 + 3 * min(#(0), floor(7 / 2)) / 1e1'), [5])).toBeCloseTo(5.9, 12);
  for (const text of ['', '1 +', '2 3', 'min(1)', 'fast']) expect(() => read(text)).toThrow(/expected/);
});
