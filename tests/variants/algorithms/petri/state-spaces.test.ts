import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NetBuilder } from '../../../../suites/generators/nets/net-builder.ts';
import { findTraceFault, satisfies, searchNet } from '../../../../suites/tasks/nets/checkers/search-net.ts';
import { bddBfs } from '../../../../variants/algorithms/petri/bdd-bfs.ts';
import { distanceMethods } from '../../../../variants/algorithms/petri/distances.ts';
import { TokenLimitError, UnsupportedNetError } from '../../../../variants/algorithms/petri/errors.ts';
import { evmddSaturation } from '../../../../variants/algorithms/petri/evmdd-saturation.ts';
import { explore } from '../../../../variants/algorithms/petri/explicit.ts';
import { findPump } from '../../../../variants/algorithms/petri/pump.ts';
import { satisfying } from '../../../../variants/algorithms/petri/satisfying.ts';
import { shortestTrace } from '../../../../variants/algorithms/petri/shortest-trace.ts';
import { describeStateSpace, reachMethods } from '../../../../variants/algorithms/petri/state-space.ts';
import { createSymbolicNet } from '../../../../variants/algorithms/petri/symbolic-net.ts';
import { createForest } from '../../../../variants/diagrams/boolean/forest.ts';
import { fbdd } from '../../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { LAYOUTS } from '../../../../variants/diagrams/multiway/relations/relation-diagram.ts';
import { createMultiwayKernel } from '../../../../variants/diagrams/multiway/store/kernel.ts';
import { hasPriorities } from '../../../../variants/problems/petri-net.ts';
import { conditionsOn, generatorOf, netOfTransitions, smallNets } from '../../../support/nets.ts';

/** It collects from the first nodes on, so that a root which an algorithm forgets shows at once. */
const kernel = createMultiwayKernel({ maxNodes: 1 << 16, firstCollectionBytes: 1 });
const RUNS = { numRuns: 150 };
const spaceOf = (net, form = 'by-event', layout = 'matrix') =>
  createSymbolicNet(kernel, net, { levels: net.levels, form, layout });
const written = (space) => ({ ...space, states: String(space.states) });
const netsWithTargets = smallNets().chain((net) => fc.tuple(fc.constant(net), conditionsOn(net)));
const namesOf = (net, trace) => trace.map((transition) => net.transitions[transition].name);

const methods = reachMethods.flatMap(({ name, form, create, createDeferred }) => [
  [name, { form, create }],
  ...(createDeferred === undefined ? [] : [[`${name}, deferred`, { form, create: createDeferred }]]),
]);

describe.each(methods)('%s', (_, { form, create }) => {
  test('finds what plain search finds, also the second time', () => {
    fc.assert(
      fc.property(smallNets(), fc.constantFrom(...LAYOUTS), (net, layout) => {
        if (form === 'implicit' && hasPriorities(net)) {
          expect(() => spaceOf(net, form)).toThrow(UnsupportedNetError);
          return;
        }
        const space = spaceOf(net, form, layout);
        const search = create(space);
        const [first, second] = [1, 2].map(() => ({
          answer: written(describeStateSpace(space, search(space.start()).reachable)),
          counters: kernel.counters(),
        }));
        expect(first.answer).toEqual(searchNet(net, Infinity).reach);
        expect(second).toEqual(first);
      }),
      RUNS,
    );
  });

  test('survives collections on a net whose weights read other levels', () => {
    const space = spaceOf(generatorOf('fms-gspn', 'reach').problem(4, {}), form);
    const { reachable } = create(space)(space.start());
    expect(space.paths.count([reachable])).toBe(35910n);
    expect(kernel.counters().collections).toBeGreaterThan(1);
  });
});

test('the identity reduction leaves no primed node for a place that is only tested', () => {
  const builder = new NetBuilder();
  builder.level({ tested: 1 });
  builder.level({ taken: 3 });
  builder.transition('t', { given: ['tested'], from: ['taken'] });
  const nodes = LAYOUTS.map((layout) => {
    const space = spaceOf(builder.build(), 'by-event', layout);
    reachMethods[0].create(space)(space.start());
    return space.size().relationNodes;
  });
  // A node for each level, and in the MDD a primed one for each of the three steps down.
  expect(nodes).toEqual([2, 5]);
});

test('chaining obeys a priority whose weight reads tokens that came in the same round', () => {
  const builder = new NetBuilder();
  builder.level({ late: 0, spoilt: 0 });
  builder.level({ read: 0, early: 1 });
  builder.transition('first', { from: ['early'], to: ['read'] });
  builder.transition('outranked', { given: ['read'], to: ['spoilt'], unless: ['spoilt'] });
  builder.transition('urgent', { from: ['read'], to: [['late', 0, 'read']] }, 1);
  for (const { form, create } of reachMethods.filter((method) => method.form !== 'implicit')) {
    const space = spaceOf(builder.build(), form);
    expect(space.paths.count([create(space)(space.start()).reachable])).toBe(3n);
  }
});

test('breadth-first search takes a round more than the greatest distance', () => {
  const space = spaceOf(generatorOf('robin', 'reach').problem(4, {}));
  const rounds = (name) =>
    reachMethods.find((method) => method.name === name).create(space)(space.start()).iterations;
  expect([rounds('bfs'), rounds('all-bfs')]).toEqual([27, 27]);
  expect(Math.max(rounds('chaining'), rounds('all-chaining'))).toBeLessThan(27);
});

test('events from arithmetic on EVMDDs lead to what plain search finds', () => {
  fc.assert(
    fc.property(smallNets(), (net) => {
      expect(written(evmddSaturation(kernel, net, net.levels, 1000).stateSpace())).toEqual(
        searchNet(net, Infinity).reach,
      );
    }),
    RUNS,
  );
});

test('the variables of those events widen as the tokens grow, up to the limit on tokens', () => {
  const net = netOfTransitions({ left: 2, grown: 0 }, { t: { from: ['left'], to: [['grown', 300]] } });
  expect(evmddSaturation(kernel, net, net.levels, 600).stateSpace()).toEqual({
    states: 3n,
    deadlock: true,
    maxTokensInPlace: 600,
    maxTokensPerMarking: 600,
  });
  expect(() => evmddSaturation(kernel, net, net.levels, 599)).toThrow(TokenLimitError);
});

const DISTANCE_FORMS = distanceMethods.flatMap(({ name, create, createOnDistances }) => [
  [name, create],
  ...(createOnDistances ? [[`${name}, iterating on the distances,`, createOnDistances]] : []),
]);

test.each(DISTANCE_FORMS)(
  '%s finds the distances of plain search, and a shortest trace that can be fired',
  (_, create) => {
    fc.assert(
      fc.property(netsWithTargets, fc.constantFrom(...LAYOUTS), ([net, target], layout) => {
        const space = spaceOf(net, 'by-event', layout);
        const distances = create(space)(space.start());
        const end = distances.nearest(satisfying(space, distances.reachable(), target));
        expect({
          states: String(space.paths.count(distances.roots)),
          maxDistance: String(distances.greatest()),
          targetDistance: end?.distance.toString() ?? null,
        }).toEqual(searchNet(net, Infinity, target).distance);
        if (end === undefined) return;
        const trace = shortestTrace(space, distances, end.state, Number(end.distance));
        expect(trace).toHaveLength(Number(end.distance));
        expect(
          findTraceFault(net, namesOf(net, trace), (end) => satisfies(end, target, net)),
        ).toBeUndefined();
      }),
      RUNS,
    );
  },
);

test('explicit finds what plain search finds, and a shortest trace', () => {
  fc.assert(
    fc.property(netsWithTargets, ([net, target]) => {
      const { trace, maxDistance, ...space } = explore(net, 1000, target);
      const { reach, distance } = searchNet(net, Infinity, target);
      expect(written(space)).toEqual(reach);
      expect([String(maxDistance), trace?.length.toString() ?? null]).toEqual([
        distance.maxDistance,
        distance.targetDistance,
      ]);
      if (trace !== undefined)
        expect(
          findTraceFault(net, namesOf(net, trace), (end) => satisfies(end, target, net)),
        ).toBeUndefined();
    }),
    RUNS,
  );
});

test('bdd-bfs solves exactly the safe nets', () => {
  const forests = Array.from({ length: 8 }, (_, places) =>
    createForest(fbdd, 2 * places, { maxNodes: 1 << 14 }),
  );
  let solved = 0;
  fc.assert(
    fc.property(smallNets(1, 2), (net) => {
      const { reach } = searchNet(net, Infinity);
      const forest = forests[net.places.length];
      forest.clear();
      const solve = () => written(bddBfs(forest, net, net.levels).stateSpace());
      if (reach.maxTokensInPlace > 1) expect(solve).toThrow(/needs a safe net/);
      else expect([solve(), ++solved]).toEqual([reach, solved]);
    }),
    { numRuns: 400 },
  );
  expect(solved).toBeGreaterThan(30);
});

test('no bounded net is taken for an unbounded one, though inhibitors and priorities are all that bound it', () => {
  const arc = (place, weight = 1) => ({ place, weight });
  const none = { inputs: [], outputs: [], tests: [], inhibitors: [], priority: 0 };
  const source = { ...none, name: 'make', outputs: [arc(0)] };
  const netOf = (...transitions) => ({ type: 'petri-net', places: ['p'], initial: [0], transitions });
  expect(findPump(netOf(source))).toEqual({ place: 0, transitions: [0] });
  expect(findPump(netOf({ ...source, inhibitors: [arc(0, 5)] }))).toBeUndefined();
  expect(
    findPump(netOf(source, { ...none, name: 'take', inputs: [arc(0, 5)], priority: 1 })),
  ).toBeUndefined();
  expect(findPump(netOf({ ...source, inputs: [arc(0, { constant: 0, places: [0] })] }))).toBeUndefined();
});
