/** The strategy on a simulated clock, against made-up variants whose times and sizes are known. */
import { expect, test } from 'vitest';
import { createField } from '../../../harness/advice/entries.ts';
import { createScoring } from '../../../harness/advice/scoring.ts';
import { Standings } from '../../../harness/advice/standings.ts';
import { createStrategy } from '../../../harness/advice/strategy.ts';
import { contest } from '../../../suites/core/options.ts';

const order = { ...contest('order', '', ['a', 'b', 'c', 'd', 'search']), searches: ['search'] };
const START_SECONDS = 0.2;

function simulate(cost, { goal = 'size', budget = 30, jobs = 2, fixed = {} } = {}) {
  const task = {
    name: 't',
    size: { metric: 'finalNodes', also: 'finalBytes' },
    advice: { scouts: [{ variant: 'cheap' }], favourites: { size: ['good'] } },
  };
  const variants = ['plain', 'cheap', 'odd', 'good'].map((name) => ({ name }));
  const field = createField({ task, goal, variants, sharedOptions: [order], fixed, problemType: 'cnf' });
  const standings = new Standings(createScoring(task, goal));
  const strategy = createStrategy(field, standings, goal, { seconds: budget, jobs });
  const [running, started] = [[], []];
  let now = 0;
  for (;;) {
    for (let trial; running.length < jobs && (trial = strategy.next(budget - START_SECONDS - now));) {
      const [seconds, finalNodes] = cost(trial.entry.variant, trial.entry.settings.order);
      const isSolved = seconds <= trial.limitSeconds;
      const record = isSolved
        ? { task: 't', status: 'ok', check: 'agreed', metrics: { seconds, finalNodes } }
        : { task: 't', status: 'timeout', progress: trial.limitSeconds / seconds, metrics: {} };
      const found = isSolved && field.searchOf(trial.entry) ? { order: 'found' } : undefined;
      standings.update(trial);
      started.push(trial);
      running.push({
        ...trial,
        record,
        found,
        end: now + START_SECONDS + Math.min(seconds, trial.limitSeconds),
      });
    }
    if (running.length === 0) return { best: standings.finished.at(0), now, started };
    const ended = running.sort((a, b) => a.end - b.end).shift();
    now = ended.end;
    standings.update(ended);
  }
}

const SHRINK = { cheap: 1, plain: 1.5, odd: 0.9, good: 0.7 };

test('an order is found by the cheap variant, and the others are compared under it without searching', () => {
  const { best, now, started } = simulate((variant, value) => [
    { search: 9, found: 0.3 }[value] ?? Infinity,
    1000 * SHRINK[variant],
  ]);
  expect([best.entry.variant, best.score]).toEqual(['good', 700]);
  expect(started.filter(({ entry }) => entry.settings.order === 'found')).toHaveLength(3);
  expect(now).toBeLessThanOrEqual(30);
});

test('a slow search is waited for, though a plain order has finished', () => {
  const { best } = simulate((variant, value) =>
    value === 'search' || value === 'found'
      ? [value === 'found' ? 0.1 : 8, 100 * SHRINK[variant]]
      : [0.1, 5000],
  );
  expect(best.score).toBe(70);
});

test('hopeless orders get one short trial, and the race ends early', () => {
  const { now, started } = simulate((variant, value) =>
    ['a', 'search', 'found'].includes(value) ? [0.01, 100 * SHRINK[variant]] : [Infinity, 0],
  );
  expect(started.filter(({ entry }) => entry.settings.order === 'c')).toHaveLength(1);
  expect(now).toBeLessThan(4);
});

test("the best variant is also tried under the scout's second best order", () => {
  const sizes = { a: 100, b: 110 };
  const { best } = simulate((variant, value) => [
    0.01,
    variant === 'good' && value === 'b' ? 50 : (sizes[value] ?? 1000) * SHRINK[variant],
  ]);
  expect(best.entry).toEqual({ variant: 'good', settings: { order: 'b' } });
});

test('a favourite joins the race where the scout never finishes', () => {
  expect(simulate((variant) => [variant === 'good' ? 1.5 : 1e6, 1]).best.entry.variant).toBe('good');
});

test.each([1, 2, 8])('where nothing finishes, %i jobs use the budget and keep to it', (jobs) => {
  const { best, now } = simulate(() => [1000, 1], { jobs });
  expect(best).toBeUndefined();
  expect(now).toBeGreaterThan(20);
  expect(now).toBeLessThanOrEqual(30.001);
});

test('an option that the user set is not raced', () => {
  const { started } = simulate(() => [0.01, 1], { fixed: { order: 'b' } });
  expect(started.map(({ entry }) => entry.settings)).toEqual([{}, {}, {}, {}]);
});

test('for time, a slow search is dropped as soon as something is faster', () => {
  const { best, started } = simulate(
    (variant, value) => [value === 'search' ? 20 : value === 'c' ? 0.02 * SHRINK[variant] : 0.2, 1],
    { goal: 'time' },
  );
  expect(best.entry).toEqual({ variant: 'good', settings: { order: 'c' } });
  expect(started.filter(({ entry }) => entry.settings.order === 'search')).toHaveLength(1);
});
