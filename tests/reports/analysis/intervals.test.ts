/** The statistics of times, on samples that were recorded once and on seeded ones. No test reads the clock. */
import { expect, test } from 'vitest';
import { judgeClaim, judgeSectionClaim } from '../../../reports/analysis/claims.ts';
import { timeInterval } from '../../../reports/analysis/intervals.ts';
import { computeRanks, rankedValues } from '../../../reports/analysis/ranks.ts';
import { scoresByColumn } from '../../../reports/analysis/scores.ts';
import { studentQuantile } from '../../../reports/analysis/statistics.ts';
import { createRandom } from '../../../variants/problems/random.ts';
import { inTurns, METRICS, solved } from '../../support/records.ts';
import { RECORDED } from './recorded-turns.ts';

const SLOWER = {
  source: '',
  metric: 'seconds',
  of: { variants: ['b'] },
  to: { variants: ['a'] },
  atLeast: 1,
};
const pair = (a, b) => [solved('q:1', 'a', inTurns(a)), solved('q:1', 'b', inTurns(b))];
const verdictOf = (records, claim = {}) => judgeClaim({ ...SLOWER, ...claim }, records, METRICS).verdict;

test.each([
  [10, 2.228],
  [15, 2.131],
  [30, 2.042],
  [120, 1.98],
])("Student's quantile at %i degrees is that of the tables", (degrees, quantile) => {
  expect(Math.abs(studentQuantile(degrees) - quantile)).toBeLessThan(0.002);
});

test.each([2, 3, 5, 12])('the interval of %i turns holds the true time in 95 cases of 100', (turns) => {
  const { below } = createRandom(turns);
  const normal = () => Array.from({ length: 12 }, () => below(10_000) / 10_000).reduce((a, b) => a + b) - 6;
  const covering = Array.from({ length: 4000 }, () =>
    timeInterval(Array.from({ length: turns }, () => Math.exp(normal()))),
  ).filter(({ low, high }) => low <= 1 && high >= 1);
  expect(covering.length / 4000).toBeGreaterThan(0.935);
  expect(covering.length / 4000).toBeLessThan(0.975);
});

/** Every run of `turns` consecutive rounds of the recording. */
const windows = (turns) =>
  Array.from({ length: RECORDED.once.length - turns + 1 }, (_, at) =>
    Object.fromEntries(Object.entries(RECORDED).map(([name, times]) => [name, times.slice(at, at + turns)])),
  );

test.each([2, 3, 5, 12])(
  'after %i turns, two copies of a variant share a rank and leave a claim undecided',
  (turns) => {
    for (const { once, copy } of windows(turns)) {
      const records = pair(once, copy);
      expect([computeRanks(records, 'seconds'), verdictOf(records)]).toEqual([[1, 1], 'undecided']);
      expect([...scoresByColumn(records, 'seconds').scores.values()]).toEqual([1, 1]);
    }
  },
);

test.each([5, 12])('after %i turns, a variant that does twice the work is told apart', (turns) => {
  for (const { once, twice } of windows(turns)) {
    const records = pair(once, twice);
    expect([computeRanks(records, 'seconds'), verdictOf(records)]).toEqual([[1, 2], 'holds']);
    expect(verdictOf(pair(twice, once))).toBe('fails');
  }
});

test('a variant between two others joins their ranks, and only the unbeaten are the best', () => {
  const records = [1, 1.1, 1.2, 2].map((seconds, at) => solved('q:1', `v${at}`, { seconds }));
  expect(computeRanks(records, 'seconds')).toEqual([1, 1, 1, 4]);
  expect(rankedValues(records, 'seconds')).toEqual([1, 1, 1.2, 2]);
});

test.each([
  ['of an exact cell', { turns: 0 }, 'not run'],
  ['of one turn', { turns: 1 }, 'undecided'],
  ['of the first release', {}, 'undecided'],
])('a time %s ranks nothing and decides nothing', (_, marks, verdict) => {
  const records = [
    ['a', 1],
    ['b', 100],
  ].map(([variant, seconds]) =>
    solved('q:1', variant, {
      seconds,
      samples: new Array(marks.turns === undefined ? 7 : 1).fill(seconds),
      ...marks,
    }),
  );
  expect([rankedValues(records, 'seconds'), verdictOf(records)]).toEqual([[undefined, undefined], verdict]);
});

test('resident memory is ranked by its growth, and only beyond its noise', () => {
  const grown = (...mebibytes) =>
    mebibytes.map((more, at) =>
      solved('q:1', `v${at}`, { baseRssBytes: at * 2 ** 26, peakRssBytes: at * 2 ** 26 + more * 2 ** 20 }),
    );
  expect(computeRanks(grown(6, 1, 100), 'rssGrowthBytes')).toEqual([1, 1, 3]);
});

test("a paper's aggregate is decided only on all its rows, and a strict claim fails on equality", () => {
  const records = ['q:1', 'q:2'].flatMap((row) =>
    ['a', 'b'].map((variant) => solved(row, variant, { finalNodes: 5 })),
  );
  const judge = (instances, rest) =>
    judgeSectionClaim(
      {},
      {
        ...SLOWER,
        source: 'Minato, "One"',
        metric: 'finalNodes',
        of: { variants: ['b'], instances },
        ...rest,
      },
      records,
      METRICS,
    ).verdict;
  expect(judge(['q:1', 'q:2'], { over: 'median' })).toBe('holds');
  expect(judge(['q:1', 'q:2', 'q:3'], { over: 'median' })).toBe('undecided');
  expect(judge(['q:1', 'q:2'], { sampleSize: 3 })).toBe('undecided');
  expect(judge(['q:1'], { strict: true })).toBe('fails');
  expect(judge(['q:1'], { times: 0.75 })).toBe('fails');
});
