/** Bounded search, semiflows and timed nets, against the plain algorithms and closed forms. */
import '../../../support/shared-kernel.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveFiringTimes } from '../../../../suites/formats/nets/firing-times.ts';
import { NetBuilder } from '../../../../suites/generators/nets/net-builder.ts';
import { bounded } from '../../../../suites/tasks/nets/bounded.ts';
import { semiflows } from '../../../../suites/tasks/nets/semiflows.ts';
import { timed } from '../../../../suites/tasks/nets/timed.ts';
import { generatorOf, netOfTransitions, smallNets, solveWith } from '../../../support/nets.ts';

const namesOf = (task) => task.variants.map(({ name }) => name);
const checkOf = (task, name, net, options) =>
  task.check(net, solveWith(task, name, net, options), options).check;
const family = (name, size) => generatorOf(name, 'bounded').problem(size, {});

describe.each(namesOf(bounded))('bounded by %s', (name) => {
  const count = (net, bound) => solveWith(bounded, name, net, { bound }).answer.statesWithinBound;

  test('counts what plain search counts', () => {
    fc.assert(
      fc.property(smallNets(), fc.nat(6), (net, bound) => {
        expect(checkOf(bounded, name, net, { bound })).toBe('verified');
      }),
      { numRuns: 60 },
    );
  });

  test('counts the triangle of two unbounded places', () => {
    const net = netOfTransitions({ a: 0, b: 0 }, { fillA: { to: ['a'] }, fillB: { to: ['b'] } });
    expect(count(net, 30)).toBe(String((31 * 32) / 2));
  });

  test('has the known count of leader-a', () => {
    expect(count(family('leader-a', 3), 29)).toBe('849');
    expect(Number(count(family('leader-a', 3), 28))).toBeLessThan(849);
  });
});

test('only the approximate method explores past the bound', () => {
  const extra = (name) =>
    solveWith(bounded, name, family('counter', 100), { bound: 1024 }).metrics().extraMarkings;
  expect(namesOf(bounded).map(extra)).toEqual(['0', '0', '1023']);
});

const constantNets = fc.integer({ min: 2, max: 7 }).chain((size) => {
  const arcs = fc.array(fc.tuple(fc.nat(size - 1).map(String), fc.integer({ min: 1, max: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  return fc.array(fc.record({ from: arcs, to: arcs }), { maxLength: 4 }).map((transitions) => {
    const net = new NetBuilder();
    for (let place = 0; place < size; place++) net.level({ [place]: 1 });
    transitions.forEach((one, at) => net.transition(`t${at}`, one));
    return net.build();
  });
});

describe.each(namesOf(semiflows))('semiflows by %s', (name) => {
  test('are the minimal ones of plain elimination', () => {
    fc.assert(
      fc.property(constantNets, (net) => {
        expect(checkOf(semiflows, name, net, {})).toBe('verified');
      }),
      { numRuns: 200 },
    );
  });

  test('weigh the places of a weighted cycle', () => {
    const net = netOfTransitions(
      { a: 2, b: 0 },
      { pack: { from: [['a', 2]], to: [['b', 3]] }, unpack: { from: [['b', 3]], to: [['a', 2]] } },
    );
    expect(solveWith(semiflows, name, net).witness.semiflows).toEqual([{ a: 3, b: 2 }]);
  });

  test('are 3^N on fork-join', () => {
    const size = name === 'zmdd' ? 40 : 6;
    expect(solveWith(semiflows, name, family('fork-join', size)).answer.count).toBe(
      String(3n ** BigInt(size)),
    );
  });
});

test('a weighting that a firing changes is wrong', () => {
  const solved = { answer: { count: '9' }, witness: { semiflows: [{ a_0: 1, a_1: 2 }] } };
  expect(semiflows.check(family('fork-join', 2), solved, {})).toEqual({
    check: 'wrong',
    message: expect.stringContaining('chang'),
  });
});

describe.each(namesOf(timed))('timed by %s', (name) => {
  const timedNets = smallNets(2).chain((net) =>
    fc
      .tuple(...net.transitions.map(() => fc.subarray([1, 2, 5], { minLength: 1, maxLength: 2 })))
      .map((delays) => ({
        ...net,
        transitions: net.transitions.map((one, at) => ({ ...one, priority: 0, delays: delays[at] })),
      })),
  );

  test('agrees with a simulation of every tick', () => {
    fc.assert(
      fc.property(timedNets, fc.oneof(fc.constant(-1), fc.nat(9)), (net, time) => {
        const options = { time, growth: 30 };
        const solved = solveWith(timed, name, net, options);
        fc.pre(solved.answer !== undefined);
        const { check } = timed.check(net, solved, options);
        // A net that is too large to simulate does not count as a case.
        fc.pre(check !== 'unchecked');
        expect(check).toBe('verified');
      }),
      { numRuns: 40 },
    );
  });

  test('lets the faster of two rivals take the token', () => {
    const net = netOfTransitions(
      { start: 1, won: 0, lost: 0 },
      { fast: { from: ['start'], to: ['won'] }, slow: { from: ['start'], to: ['lost'] } },
    );
    const answer = (delays) => solveWith(timed, name, net, { delays }).answer;
    expect(answer('fast=3; slow=4')).toEqual({ markings: '2', latestEarliestTime: '3' });
    expect(answer('fast=3,5; slow=4')).toEqual({ markings: '3', latestEarliestTime: '4' });
  });
});

test('firing times go by name, then by default, and a bad one is refused', () => {
  const net = netOfTransitions({ p: 1 }, { load: {}, 'a; b': {}, other: {} });
  expect(resolveFiringTimes(net, '1..3; load=5,2; "a; b"=7')).toEqual([[2, 5], [7], [1, 2, 3]]);
  expect(() => resolveFiringTimes(net, '0')).toThrow(/expected firing times from 1/);
  expect(() => resolveFiringTimes(net, 'lode=1')).toThrow(/no transition "lode"/);
});
