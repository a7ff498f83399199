import { expect, test } from 'vitest';
import { netExperiments } from '../../../../suites/experiments/nets/index.ts';
import { parseCondition } from '../../../../suites/formats/nets/ctl-text.ts';
import { NetBuilder } from '../../../../suites/generators/nets/net-builder.ts';
import { distance } from '../../../../suites/tasks/nets/distance.ts';
import { reach } from '../../../../suites/tasks/nets/reach.ts';
import { createTokenGame } from '../../../../variants/algorithms/petri/token-game.ts';
import { ddbench } from '../../../support/command.ts';
import { generatorOf, solveWith } from '../../../support/nets.ts';

const phils = generatorOf('phils', 'reach').problem(3, {});
const everyVariant = [reach, distance].flatMap((task) =>
  task.variants.filter((variant) => !('absence' in variant)).map(({ name }) => [task.name, name, task]),
);

/** As a file gives it: with no levels. */
function netOf(places, transitions) {
  const builder = new NetBuilder();
  builder.level(places);
  for (const [name, arcs] of Object.entries(transitions)) builder.transition(name, arcs);
  return { ...builder.build(), levels: undefined };
}

test.each(everyVariant)('%s by %s ends on an unbounded net, and names the place', (_, name, task) => {
  const pumped = netOf(
    { a: 1, b: 0, heap: 0 },
    { go: { from: ['a'], to: ['b'] }, back: { from: ['b'], to: ['a', 'heap'] } },
  );
  expect(solveWith(task, name, pumped)).toEqual({
    status: 'memout',
    message: 'the net is unbounded: place "heap" grows with each round of "go", "back"',
  });
  // What a firing adds depends on the place itself, so no round proves anything.
  const doubling = netOf({ heap: 1 }, { double: { to: [['heap', 0, 'heap']] } });
  const { status, message } = solveWith(task, name, doubling, { growth: 2 ** 30 - 1 });
  expect(status).toBe(name === 'bdd-bfs' ? 'unsupported' : 'memout');
  expect(message).toContain('place "heap"');
});

test.each(everyVariant)('%s by %s takes nets without places, transitions or arcs', (_, name, task) => {
  const nets = [netOf({}, {}), netOf({}, { idle: {} }), netOf({ p: 1 }, {})];
  for (const net of nets) expect(task.check(net, solveWith(task, name, net), {}).check).toBe('verified');
});

test('the checks refuse a wrong count, a wrong deadlock, and a trace that is broken or not shortest', () => {
  const counted = solveWith(reach, 'saturation', phils);
  for (const change of [{ states: '75' }, { states: '77' }, { deadlock: false }, { maxTokensPerMarking: 8 }])
    expect(reach.check(phils, { answer: { ...counted.answer, ...change } }, {}).check).toBe('wrong');

  const options = { target: 'HasL_0 = 1' };
  const { answer, witness } = solveWith(distance, 'evplus-saturation', phils, options);
  expect(witness).toEqual({ trace: ['GoEat_0', 'GetL_0'] });
  const verdictOn = (trace) =>
    distance.check(
      phils,
      { answer: { ...answer, targetDistance: String(trace.length) }, witness: { trace } },
      options,
    );
  expect(verdictOn(witness.trace).check).toBe('verified');
  expect(verdictOn(['GetL_0', 'GoEat_0']).message).toBe('step 1 of the trace, "GetL_0", is not enabled');
  expect(verdictOn(['GoEat_0', 'GetR_0']).message).toBe('the trace ends outside the target');
  expect(verdictOn(['GoEat_1', 'GoEat_0', 'GetL_0']).message).toContain('targetDistance is "3", but "2"');
});

const named = netOf(
  { a: 2, b: 3, 'odd name': 0, deadlock: 1 },
  { 't.1': { from: ['a'] }, u: { from: ['odd name'] } },
);

test.each([
  ['a = 2 & b == 3 && a != 3', true],
  ['a < 2 | b > 3 || a >= 3 | b <= 2', false],
  ['2*a - b + 1 = b - 1 - "odd name"', true],
  ['-a = -2', true],
  ['!a = 2 | true & false', false],
  ['false -> false -> false', true],
  ['(false -> false) -> false', false],
  ['fireable(t.1) & !fireable(u) & !deadlock & deadlock = 1', true],
])('the condition %s is %s', (text, value) => {
  expect(createTokenGame(named).holds(parseCondition(text, named, 'target'), named.initial)).toBe(value);
});

test.each([
  ['', 'expected the name of a place, but it ends'],
  ['a', 'expected a comparison such as >= or =, but it ends'],
  ['(a = 1', 'expected ")", but it ends'],
  ['a = 1 b', 'expected &, | or ->, but found "b"'],
  ['fireable(t.2)', 'the net has no transition "t.2" (did you mean "t.1"?)'],
])('the condition "%s" is refused', (text, message) => {
  expect(() => parseCondition(text, named, 'target')).toThrow(message);
});

test('a mistyped target is refused before any cell runs', async () => {
  const { exitCode, stderr } = await ddbench([
    'run',
    'phils:3',
    '--task',
    'distance',
    '--set',
    'target=Idel_0>0',
  ]);
  expect(exitCode).toBe(2);
  expect(stderr).toMatch(/^[^\n]*the net has no place "Idel_0" \(did you mean "Idle_0"\?\)$/);
});

test("a large kanban has a place on each level by default, but keeps the papers' levels in their experiments", () => {
  const levelsOf = (instance, options = {}) =>
    generatorOf('kanban', 'reach').problem(Number(instance.split(':')[1]), options).levels.length;
  expect([levelsOf('kanban:20'), levelsOf('kanban:75')]).toEqual([4, 16]);
  const levels = netExperiments
    .flatMap(({ setup }) => ['quick', 'paper'].flatMap((scale) => setup(scale, () => undefined).grids))
    .filter(({ options }) => options?.levels !== 'places')
    .flatMap(({ instances, options }) =>
      instances.filter((name) => /^kanban:\d+$/.test(name)).map((name) => levelsOf(name, options)),
    );
  expect(new Set(levels)).toEqual(new Set([4]));
});
