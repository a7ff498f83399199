/** MEDDLY must give the answers of explicit search, from the very diagram that our saturation builds. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { driverPath } from '../../../suites/peers/driver-build.ts';
import { startDriver } from '../../../suites/peers/driver-process.ts';
import { createNetEncoder } from '../../../suites/peers/meddly-net.ts';
import { MEDDLY, MEDDLY_SETTINGS } from '../../../suites/peers/meddly.ts';
import { searchNet } from '../../../suites/tasks/nets/checkers/search-net.ts';
import { reach } from '../../../suites/tasks/nets/reach.ts';
import { hasMeddly, prepareMeddly } from '../../support/meddly.ts';
import { generatorOf, netOfTransitions, smallNets, solveWith } from '../../support/nets.ts';

const MAX_STATES = 400;

const toConstant = (arcs) => arcs.map(({ place, weight }) => ({ place, weight: weight.constant ?? weight }));

/** Nets with test and inhibitor arcs and several places on a level, but with constant weights and no priorities. */
const plainNets = smallNets()
  .map((net) => ({
    ...net,
    transitions: net.transitions.map(({ name, inputs, outputs, tests, inhibitors }) => ({
      name,
      inputs: toConstant(inputs),
      outputs: toConstant(outputs),
      tests: toConstant(tests),
      inhibitors: toConstant(inhibitors),
      priority: 0,
    })),
  }))
  .filter((net) => Number(searchNet(net, MAX_STATES).reach.states) > 1);

async function solveTwice(setting, input) {
  const driver = await startDriver(driverPath(MEDDLY), setting.split(' '), input);
  const replies = [await driver.solve(), await driver.solve()];
  driver.process.kill();
  return replies;
}

describe.skipIf(!hasMeddly).each(MEDDLY_SETTINGS)('meddly with %s', (setting) => {
  test('gives the answers of explicit search on random nets, solve after solve', () =>
    fc.assert(
      fc.asyncProperty(plainNets, async (net) => {
        const encode = createNetEncoder(net, net.levels, MAX_STATES);
        const [{ localStates }] = await solveTwice(setting, encode());
        const replies = await solveTwice(setting, encode(localStates));
        const { answer } = solveWith(reach, 'explicit', net);
        expect(replies.map((reply) => reply.answer)).toEqual([answer, answer]);
      }),
      { numRuns: 100 },
    ));

  test.each([
    ['kanban', 20, 'places'],
    ['kanban', 6, 'paper'],
    ['phils', 101, 'places'],
    ['phils', 101, 'paper'],
    ['slot', 8, 'paper'],
  ])('builds the diagram of our saturation on %s:%i with levels=%s', async (family, size, levels) => {
    const net = generatorOf(family, 'reach').problem(size, { levels });
    const [theirs, ours] = [await prepareMeddly(net, setting)(), solveWith(reach, 'saturation', net)];
    expect([theirs.answer, theirs.metrics().finalNodes]).toEqual([ours.answer, ours.metrics().finalNodes]);
  });

  test('takes nets without places, transitions or arcs, and with a billion tokens', async () => {
    const nets = [
      netOfTransitions({}, {}),
      netOfTransitions({}, { idle: {} }),
      netOfTransitions({ p: 1 }, {}),
      netOfTransitions({ a: 1e9, b: 0 }, { move: { from: [['a', 1e8]], to: [['b', 1e8]] } }),
    ];
    for (const net of nets)
      expect((await prepareMeddly(net, setting)()).answer).toEqual(solveWith(reach, 'explicit', net).answer);
  });
});

describe.skipIf(!hasMeddly)('meddly', () => {
  test('names its fastest setting, and times building and counting apart', async () => {
    const { setting, usage } = await prepareMeddly(generatorOf('phils', 'reach').problem(5, {}))();
    expect(MEDDLY_SETTINGS).toContain(setting);
    expect(usage.phases.build + usage.phases.count).toBeCloseTo(usage.seconds, 6);
  });

  test('names the place that passes the limit on tokens', async () => {
    const net = netOfTransitions({ a: 1, heap: 0, b: 0 }, { fill: { from: ['a'], to: ['a', 'heap'] } });
    expect(await prepareMeddly(net, undefined, { growth: 50 })()).toEqual({
      status: 'memout',
      message: expect.stringContaining('place "heap" grew past 51 tokens'),
    });
  });
});

test.each([
  ['priorities', { low: { from: ['a'] }, high: { from: ['a'], priority: 1 } }, 'takes no priorities'],
  ['a weight that depends on the marking', { flush: { from: [['a', 0, 'a']] } }, 'one of "flush" depends'],
])('meddly does not support %s, and needs no driver to say so', (_, transitions, message) => {
  expect(prepareMeddly(netOfTransitions({ a: 2 }, transitions))()).toEqual({
    status: 'unsupported',
    message: expect.stringContaining(message),
  });
});

test('meddly ends at once on a net that is proved unbounded', () => {
  const net = { ...netOfTransitions({ heap: 0 }, { fill: { to: ['heap'] } }), levels: undefined };
  expect(prepareMeddly(net)()).toEqual(solveWith(reach, 'saturation', net));
});
