import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { searchNet } from '../../../../suites/tasks/nets/checkers/search-net.ts';
import { reach } from '../../../../suites/tasks/nets/reach.ts';
import {
  ONE_PLACE,
  copiedIn,
  spreadOver,
  toPolynomial,
} from '../../../../variants/algorithms/petri/reduction/multiplicity.ts';
import {
  fromReducedLevels,
  reduceNet,
  toReducedLevels,
} from '../../../../variants/algorithms/petri/reduction/reduce-net.ts';
import { generatorOf, netOfTransitions, smallNets, solveWith } from '../../../support/nets.ts';

const MAX_STATES = 1500;

/** Nets that are mostly steps, with some places doubled, so that every rule applies and most nets are bounded. */
const reducibleNets = fc
  .integer({ min: 3, max: 8 })
  .chain((size) => {
    const place = fc.nat(size - 1);
    const some = (maxLength) => fc.array(place, { maxLength });
    const step = fc.record({ from: fc.tuple(place), to: fc.tuple(place), reads: fc.constant([]) });
    const other = fc.record({ from: fc.tuple(place, place), to: some(2), reads: some(1) });
    return fc.record({
      initial: fc.array(fc.constantFrom(0, 0, 0, 1, 2, 3), { minLength: size, maxLength: size }),
      transitions: fc.array(fc.oneof(step, step, other), { minLength: 2, maxLength: 9, size: 'max' }),
      copies: fc.array(fc.record({ of: place, extra: fc.nat(2), hasTail: fc.boolean() }), { maxLength: 2 }),
    });
  })
  .map(({ initial, transitions, copies }) => {
    const places = Object.fromEntries(initial.map((tokens, at) => [`p${at}`, tokens]));
    const steps = {};
    copies.forEach(({ of, extra, hasTail }, at) => {
      Object.assign(places, { [`c${at}`]: initial[of] + extra }, hasTail && { [`d${at}`]: 0 });
      if (hasTail) steps[`s${at}`] = { from: [`c${at}`], to: [`d${at}`] };
    });
    const withCopies = (list, isInput) =>
      list.flatMap((place) => [
        `p${place}`,
        ...copies.flatMap(({ of, hasTail }, at) =>
          of === place ? (isInput && hasTail ? 'd' : 'c') + at : [],
        ),
      ]);
    const named = transitions.map(({ from, to, reads }, at) => [
      `t${at}`,
      { from: withCopies(from, true), to: withCopies(to, false), given: reads.map((place) => `p${place}`) },
    ]);
    return netOfTransitions(places, { ...Object.fromEntries(named), ...steps });
  })
  .filter((net) => Number(searchNet(net, MAX_STATES).reach.states) > 1);

const solveReduced = (net, variant = 'saturation') =>
  solveWith(reach, variant, net, { reduce: 'yes' }).answer;

describe('a reduced net', () => {
  test('gives all four answers of a plain search of the whole net', () => {
    let [shrunk, deadlocks] = [0, 0];
    fc.assert(
      fc.property(
        reducibleNets,
        fc.constantFrom('saturation', 'saturation-implicit', 'bfs'),
        (net, variant) => {
          const expected = searchNet(net, MAX_STATES).reach;
          expect(solveReduced(net, variant)).toEqual(expected);
          if (reduceNet(net)?.places.some(({ members }) => members.length > 2)) shrunk++;
          if (expected.deadlock) deadlocks++;
        },
      ),
      { numRuns: 300 },
    );
    expect(shrunk).toBeGreaterThan(15);
    expect(deadlocks).toBeGreaterThan(30);
  });

  test('is right on nets with any kind of arc, most of which are left whole', () => {
    fc.assert(
      fc.property(smallNets(), (net) => {
        expect(solveReduced(net)).toEqual(searchNet(net, MAX_STATES).reach);
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ['kanban', 10000],
    ['fms-pt', 5],
    ['phils', 9],
  ])('of %s:%i has the answers of its closed form', (family, size) => {
    const { problem, answer } = generatorOf(family, 'reach');
    expect(solveReduced(problem(size, {}))).toMatchObject(answer(size, {}));
  });

  test('keeps two places apart if a deadlock depends on which of them holds a token', () => {
    const join = (...from) => ({ from, to: ['p', from[1]] });
    const net = (ready) =>
      netOfTransitions(
        { p: 1, left: 0, right: 0, a: 1, b: ready, off: 0 },
        {
          goLeft: { from: ['p'], to: ['left'] },
          goRight: { from: ['p'], to: ['right'] },
          fromLeft: join('left', 'a'),
          fromRight: join('right', 'b'),
        },
      );
    expect([0, 1].map((ready) => solveReduced(net(ready)).deadlock)).toEqual([true, false]);
  });

  test('has levels that an order of the whole net carries both ways', () => {
    fc.assert(
      fc.property(reducibleNets, (net) => {
        const reduction = reduceNet(net);
        fc.pre(reduction !== undefined);
        const whole = fromReducedLevels(reduction, reduction.net.levels);
        expect(whole.flat().sort((a, b) => a - b)).toEqual([...net.places.keys()]);
        expect(toReducedLevels(reduction, whole)).toEqual(reduction.net.levels);
      }),
      { numRuns: 30 },
    );
  });
});

test('a multiplicity beyond its degree is that of counting the ways', () => {
  const pair = spreadOver([ONE_PLACE, ONE_PLACE]);
  const copies = copiedIn([
    { of: pair, extra: 0 },
    { of: pair, extra: 2 },
  ]);
  const { at } = toPolynomial(spreadOver([copies, ONE_PLACE]));
  let ways = 0n;
  for (let tokens = 0; tokens < 40; tokens++) {
    ways += BigInt((tokens + 1) * (tokens + 3));
    expect(at(tokens)).toBe(ways);
  }
});
