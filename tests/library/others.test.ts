import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as library from '../../library/index.ts';
import { scratch } from '../support/command.ts';

const { createBooleanForest, createIntegerForest, createSententialForest, InputError, solve, TooDeepError } =
  library;

test.each(['sdd', 'zsdd', 'tsdd'])('a held %s survives the collections that move it', (kind) => {
  const forest = createSententialForest(
    kind,
    [
      [
        [1, 2],
        [3, 4],
      ],
      [
        [5, 6],
        [7, 8],
      ],
    ],
    { maxNodes: 2000 },
  );
  const variables = [1, 2, 3, 4, 5, 6, 7, 8].map((variable) => forest.variable(variable));
  const negations = variables.map((variable) => variable.not());
  let odd = forest.constant(false);
  for (let row = 0; row < 256; row++) {
    if (row.toString(2).replaceAll('0', '').length % 2 === 0) continue;
    const steps = [forest.constant(true)];
    variables.forEach((variable, at) =>
      steps.push(steps[at].and((row >> at) & 1 ? variable : negations[at])),
    );
    const more = odd.or(steps[8]);
    for (const step of [odd, ...steps]) step.release();
    odd = more;
  }
  expect(odd.equals(variables.reduce((sum, variable) => sum.xor(variable)))).toBe(true);
  expect([odd.count(), odd.restrict(1, true).count()]).toEqual([128n, 128n]);
});

test.each([[[1, 1]], [[1, 3]], [[1, 2, 3]], [0]])('%j is no vtree', (vtree) => {
  expect(() => createSententialForest('sdd', vtree)).toThrow(/each of the variables 1 to N once/);
});

test.each(['evbdd', 'evplus-bdd', 'mtbdd'])('%s computes with words', (kind) => {
  const forest = createIntegerForest(kind, 6);
  const [x, y] = [forest.word([1, 3, 5]), forest.word([2, 4, 6])];
  const squares = x.apply('*', x).apply('-', y.apply('*', y));
  expect(x.apply('+', y).apply('*', x.apply('-', y)).equals(squares)).toBe(true);
  expect([squares.equals(x), squares.summary()]).toEqual([false, { min: -49n, max: 49n, sum: 0n }]);
  expect(() => x.apply('+', createIntegerForest(kind, 6).word([1]))).toThrow(/same forest/);
});

test('a diagram too deep for the stack says what to do', () => {
  const forest = createBooleanForest('fbdd', 60_000);
  let all = forest.constant(true);
  for (let variable = 60_000; variable > 0; variable--) all = forest.variable(variable).and(all);
  expect(() => all.not()).toThrow(/too deep.*stackSizeMb/);
  expect(() => forest.variable(1)).toThrow(TooDeepError);
});

test('solve takes options, and refuses what the command line refuses', async () => {
  const question = { instance: 'counter:8', task: 'bounded', variant: 'bfs' };
  expect((await solve({ ...question, options: { bound: 5 } })).answer).toEqual({ statesWithinBound: '6' });
  await expect(solve({ ...question, options: { bond: 5 } })).rejects.toThrow(/"bound"/);
  await expect(solve({ text: 'p cnf 1 1\nx 0\n', variant: 'fbdd' })).rejects.toThrow(InputError);
});

describe('solve resolves text as it resolves a file', () => {
  const header = 'p cnf 2 2\n';
  const equivalence = '1 -2 0\n-1 2 0\n';
  function bothWays(text) {
    const instance = join(scratch(), 'a.qdimacs');
    writeFileSync(instance, text);
    return [{ text }, { instance }];
  }

  test('a false QBF that begins with an existential is not synthesized', async () => {
    for (const given of bothWays(`${header}e 1 0\na 2 0\n${equivalence}`)) {
      await expect(solve({ ...given, task: 'synthesize', variant: 'dpzynth' })).rejects.toThrow(
        /task synthesize takes universal inputs/,
      );
      expect((await solve({ ...given, variant: 'cegar' })).answer).toEqual({ valid: false });
    }
  });

  test('an option implies its task', async () => {
    for (const given of bothWays(`${header}a 1 0\ne 2 0\n${equivalence}`)) {
      const { answer } = await solve({ ...given, variant: 'dpzynth', options: { skolem: 'none' } });
      expect(answer).toEqual({ realizability: 'full', realizableInputs: '2' });
    }
  });

  test.each([
    [{ task: 'reach', variant: 'saturation' }, 'is a qbf, and task reach takes a petri-net'],
    [{ variant: 'nzqsat', options: { memo: 'of' } }, 'option memo takes on or off'],
    [{ variant: 'cegar', options: { memo: 'on' } }, 'unknown option "memo"'],
    [{ variant: 'cegar', options: { format: 'dimacs' } }, 'unknown compile variant "cegar"'],
  ])('%j is refused', async (question, message) => {
    for (const given of bothWays(`${header}a 1 0\ne 2 0\n${equivalence}`))
      await expect(solve({ ...given, ...question })).rejects.toThrow(message);
  });
});
