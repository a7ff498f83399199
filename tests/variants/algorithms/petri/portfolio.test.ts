import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { searchNet } from '../../../../suites/tasks/nets/checkers/search-net.ts';
import { race } from '../../../../variants/algorithms/petri/portfolio/race.ts';
import { chooseStrategy } from '../../../../variants/algorithms/petri/portfolio/strategy.ts';
import { createTrials } from '../../../../variants/algorithms/petri/portfolio/trial.ts';
import { createMultiwayKernel } from '../../../../variants/diagrams/multiway/store/kernel.ts';
import { listCandidates } from '../../../../variants/orders/nets/candidates.ts';
import { sloan } from '../../../../variants/orders/sloan.ts';
import { createRandom, shuffle } from '../../../../variants/problems/random.ts';
import { generatorOf, netOfTransitions, smallNets } from '../../../support/nets.ts';

const kernel = createMultiwayKernel({ maxNodes: 1 << 20 });
const netOf = (family, size) => generatorOf(family, 'reach').problem(size, { levels: 'places' });
const ascending = (places) => places.toSorted((a, b) => a - b);

/** Its given order hides the structure of the net. */
const shuffled = (net) => ({ ...net, levels: shuffle([...net.levels], createRandom(1)) });

test('every candidate holds each place once, also where the units leave some out', () => {
  fc.assert(
    fc.property(smallNets(), fc.nat(2), (net, dropped) => {
      for (const { levels } of listCandidates({
        ...net,
        levels: undefined,
        units: net.levels.slice(dropped),
      })) {
        expect(ascending(levels().flat())).toEqual([...net.places.keys()]);
        expect(levels()).not.toContainEqual([]);
      }
    }),
    { numRuns: 15 },
  );
});

test("Sloan's order walks along a path whose vertices are numbered at random", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 40 }), fc.nat(), (length, seed) => {
      const path = shuffle([...Array(length).keys()], createRandom(seed));
      const edges = path.slice(1).map((vertex, at) => [path[at], vertex]);
      expect([path, path.toReversed()]).toContainEqual(sloan(length, edges));
    }),
  );
});

describe.each([false, true])('a trial, deferred: %s', (isDeferred) => {
  test('that was cut off does not disturb the next', () => {
    const net = netOf('slot', 6);
    const runTrial = createTrials(kernel, net, isDeferred);
    const whole = runTrial(net.levels, Infinity);
    const cut = runTrial(shuffled(net).levels, whole.steps / 2);
    expect([whole.isFinished, cut.isFinished]).toEqual([true, false]);
    expect(cut.steps).toBeLessThan(2 * whole.steps);
    expect(runTrial(net.levels, Infinity)).toEqual(whole);
  });

  test('ends on an unbounded net', () => {
    const net = netOfTransitions({ heap: 0 }, { add: { to: ['heap'] } });
    expect(createTrials(kernel, net, isDeferred)(net.levels, 100_000).isFinished).toBe(false);
  });
});

test('a race finds levels for a net that cannot be searched in its given order, and repeats', () => {
  const net = shuffled(netOf('phils', 30));
  const rounds = [{ candidates: 10, steps: 300_000 }];
  expect(createTrials(kernel, net, false)(net.levels, 3_000_000).isFinished).toBe(false);
  const winner = race(kernel, net, false, rounds);
  expect(winner.finishedIn).toBe(1);
  expect(race(kernel, net, false, rounds)).toEqual(winner);
});

describe('the strategy', () => {
  const aidsOf = (net, freedom = {}) => {
    const { isReduced, isDeferred } = chooseStrategy(net, freedom);
    return { isReduced, isDeferred };
  };

  test("is the papers' saturation on an easy net, unless the user asks for more", () => {
    const net = netOf('kanban', 3);
    expect(Number(searchNet(net, Infinity).reach.states)).toBeGreaterThan(1000);
    expect(aidsOf(net)).toEqual({ isReduced: false, isDeferred: false });
    expect(aidsOf(net, { reduces: true, defers: true })).toEqual({ isReduced: true, isDeferred: true });
  });

  test('reduces a hard net, unless the user forbids it', () => {
    const net = netOf('kanban', 3000);
    expect(aidsOf(net).isReduced).toBe(true);
    expect(aidsOf(net, { reduces: false, defers: false })).toEqual({ isReduced: false, isDeferred: false });
  });
});
