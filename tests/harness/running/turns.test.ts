/** The taking of turns, on times that are given instead of measured. */
import { expect, test } from 'vitest';
import { unsolved } from '../../../harness/planning/cell.ts';
import { takeTurns } from '../../../harness/running/turns.ts';
import { computeRanks, findTies } from '../../../reports/analysis/ranks.ts';
import { solved } from '../../support/records.ts';

const turnOf = (seconds, rest = {}) => ({
  status: 'ok',
  check: 'verified',
  answer: { counts: ['1'] },
  metrics: { seconds, samples: [seconds], turns: 1 },
  ...rest,
});

/** `results` maps each variant to its result in a given turn. */
async function race(results, { repeat, budgetSeconds = 60 } = {}) {
  const cells = Object.keys(results).map((variant) => {
    const { instance, task, options } = solved('q:1', variant);
    return { name: { instance, task, variant, options }, limits: { repeat } };
  });
  const [order, records] = [[], []];
  const error = await takeTurns(
    cells,
    { budgetSeconds, findUndecided: findTies },
    async ({ name, turn }) => (order.push(name.variant), results[name.variant](turn)),
    ({ name }, result) => records.push({ ...name, ...result }),
  ).catch((thrown) => thrown);
  records.sort((a, b) => a.variant.localeCompare(b.variant));
  return { order: order.join(''), records, turns: records.map(({ metrics }) => metrics.turns), error };
}

test('contenders alternate, and a wide gap needs few turns', async () => {
  const { order, records } = await race({ a: () => turnOf(1), b: () => turnOf(70) });
  expect([order, computeRanks(records, 'seconds')]).toEqual(['abba', [1, 2]]);
});

test('turns are added only to those that tie, and only while the budget lasts', async () => {
  const results = { a: () => turnOf(0.01), b: () => turnOf(0.01), c: () => turnOf(0.1) };
  expect((await race(results)).turns).toEqual([12, 12, 3]);
  expect((await race(results, { budgetSeconds: 0 })).turns).toEqual([3, 3, 3]);
  expect((await race(results, { repeat: 5 })).turns).toEqual([5, 5, 5]);
});

test('a record holds the time of every turn, and their median', async () => {
  const { records } = await race({ a: (turn) => turnOf([3, 1, 2][turn - 1]) }, { repeat: 3 });
  expect(records[0].metrics).toMatchObject({ seconds: 2, samples: [3, 1, 2], spreadSeconds: 1 });
});

test('another answer in a later turn is wrong, a crash is an error, and a limit keeps the earlier turns', async () => {
  const later = (result) => (turn) => (turn < 3 ? turnOf(0.01) : result);
  const { records } = await race({
    a: later(turnOf(0.01, { answer: { counts: ['2'] } })),
    b: later(unsolved('error', 'out of order')),
    c: later(unsolved('timeout', 'passed the limit of 1 s', 1)),
  });
  expect(records).toMatchObject([
    { check: 'wrong', message: 'a repeat gave another answer' },
    { status: 'error' },
    { check: 'verified', message: 'a later turn passed the limit of 1 s', metrics: { turns: 2 } },
  ]);
});

test('a run that is stopped keeps the turns that it has', async () => {
  function stopsInTurnTwo(turn) {
    if (turn === 2) throw new Error('stopped');
    return turnOf(1);
  }
  const { turns, error } = await race({ a: stopsInTurnTwo, b: stopsInTurnTwo });
  expect([turns, error.message]).toEqual([[1, 1], 'stopped']);
});
