import { expect, test, vi } from 'vitest';
import { judgeClaim } from '../../../reports/analysis/claims.ts';
import { reportFiles } from '../../../reports/page/report.ts';
import { buildTable } from '../../../reports/tables/build-table.ts';
import { METRICS, runWith, solved, stopped } from '../../support/records.ts';

const timed = (instance, variant, seconds) => solved(instance, variant, { seconds, steps: seconds });
const judged = (claim, records) =>
  judgeClaim({ metric: 'steps', of: { variants: ['a'] }, ...claim }, records, METRICS);
const textsOf = (view, records) => {
  const { rows, footer = [] } = buildTable({ title: '', ...view }, records, METRICS);
  return [...rows, ...footer].map((row) => row.map(({ text }) => text));
};
const RECORDS = [
  ...[2, 16, 128].map((seconds, at) => timed(`q:${2 ** at}`, 'a', seconds)),
  timed('q:1', 'b', 1),
  timed('q:2', 'b', 2),
  stopped('q:4', 'b', 'timeout', 200),
];

test('a total is the ratio of the sums, over the instances that both sides solved', () => {
  const claim = { to: { variants: ['b'] }, over: 'total' };
  expect(judged({ ...claim, atMost: 6 }, RECORDS)).toEqual({
    verdict: 'holds',
    ours: '6.00×, the total of 2 of 3 cells',
  });
  expect(judged({ ...claim, atMost: 5.9 }, RECORDS).verdict).toBe('fails');
});

test('a total of times has an interval, in which a time-out must clear the threshold twice over', () => {
  const claim = { metric: 'seconds', to: { variants: ['b'] }, over: 'total' };
  expect([1.6, 1.4, 0.7].map((atMost) => judged({ ...claim, atMost }, RECORDS).verdict)).toEqual([
    'holds',
    'undecided',
    'undecided',
  ]);
  expect([1.6, 1.4].map((atLeast) => judged({ ...claim, atLeast }, RECORDS).verdict)).toEqual([
    'fails',
    'undecided',
  ]);
});

test('an exponent of times is decided only beyond its interval', () => {
  const verdictAt = (atMost) => judged({ metric: 'seconds', over: 'exponent', atMost }, RECORDS).verdict;
  expect([2.8, 3.01, 3.2].map(verdictAt)).toEqual(['fails', 'undecided', 'holds']);
});

test('an exponent is fitted to the sizes, and needs two of them', () => {
  expect(judged({ over: 'exponent', atMost: 3.1 }, RECORDS)).toEqual({
    verdict: 'holds',
    ours: '3.00, the exponent of 3 cells',
  });
  expect(judged({ over: 'exponent', atMost: 2.9 }, RECORDS).verdict).toBe('fails');
  expect(judged({ over: 'exponent', atMost: 9 }, RECORDS.slice(0, 1)).verdict).toBe('undecided');
});

test('a series is held to the published one at its worst step', () => {
  const records = [solved('q:1', 'a', { sizes: [1, 50, 6, 0] })];
  const claim = { metric: 'sizes', toSeries: [2, null, 4, 0] };
  expect(judged({ ...claim, atMost: 1 }, records)).toMatchObject({
    verdict: 'fails',
    ours: '1.50× on q:1',
  });
  expect(judged({ ...claim, atLeast: 1 }, records)).toMatchObject({
    verdict: 'fails',
    ours: '0.500× on q:1',
  });
  expect(judged({ ...claim, atLeast: 0.5, atMost: 1.5 }, records).verdict).toBe('holds');
  expect(judged({ ...claim, atMost: 9 }, [{ ...records[0], check: 'wrong' }]).verdict).toBe('undecided');
});

test('ratios stand beside the published ones, and a limit is marked', () => {
  const columns = [{ heading: 'a / b', metric: 'seconds', of: 'a', to: 'b', published: { 'q:2': 7 } }];
  expect(textsOf({ kind: 'ratios', columns }, RECORDS)).toEqual([
    ['q:1', '2.00 (1.77 to 2.26)', '–'],
    ['q:2', '8.00 (7.07 to 9.06)', '7.00'],
    ['q:4', 'TO', '–'],
    ['geometric mean', '4.00', '7.00'],
  ]);
});

test('totals charge the limit for what was not solved, and leave out empty groups', () => {
  const groups = [
    { label: 'q', of: { family: 'q' } },
    { label: 'r', of: { family: 'r' } },
  ];
  expect(textsOf({ kind: 'totals', groups }, RECORDS)).toEqual([
    ['a', '3 of 3', '146'],
    ['b', '2 of 3', '203'],
  ]);
});

test('growth, series and quoted views become files, without a warning from Vega', async () => {
  const warn = vi.spyOn(console, 'warn');
  const views = [
    { kind: 'growth', name: 'growth', title: '', metric: 'seconds', exponent: 4 },
    {
      kind: 'series',
      name: 'series',
      title: '',
      metric: 'sizes',
      step: 'step',
      curves: [{ label: 'bound', values: [3, null] }],
    },
    {
      kind: 'quoted',
      name: 'quoted',
      title: '',
      source: 'a paper',
      rows: [
        ['solver', 'time'],
        ['x', '1.5'],
      ],
    },
  ];
  const records = [...RECORDS, solved('r:1', 'c', { sizes: [1, 2] })];
  const files = new Map(await reportFiles({ run: runWith(views), records }));
  expect(files.get('plots/run-growth.svg')).toContain('a: the best fit is N^3.00.');
  expect(files.get('plots/run-series.svg')).toContain('r:1, c');
  expect(files.get('tables/run-quoted.md')).toContain('Published, not measured here');
  expect(warn).not.toHaveBeenCalled();
});

test('a win needs both sides solved, and counts from the lowest value of the option that gives it', () => {
  const tries = (instance, ...times) =>
    times.map((seconds, at) => {
      const own = { options: { planning: [100, 9, 20][at] }, variantOptions: ['planning'] };
      return seconds === undefined
        ? { ...stopped(instance, 'a', 'timeout', 60), ...own }
        : solved(instance, 'a', { seconds, treewidth: 10 * seconds }, own);
    });
  const records = [
    ...[1, 2, 3, 4].map((size) => timed(`q:${size}`, 'b', 5)),
    stopped('q:5', 'b', 'timeout', 60),
    ...tries('q:1', 9, 1, 2),
    ...tries('q:2', 3, undefined, 5),
    ...tries('q:3', 6, 7, 8),
    ...tries('q:4', undefined, undefined, undefined),
    ...tries('q:5', 1, 1, 1),
  ];
  const race = { of: 'a', to: 'b', option: 'planning', metric: 'seconds' };
  expect(textsOf({ ...race, kind: 'wins' }, records)).toEqual([
    ['9', '1', '1', '33.3'],
    ['20', '1', '1', '33.3'],
    ['100', '1', '2', '66.7'],
  ]);
  expect(textsOf({ ...race, kind: 'first-wins', metrics: ['treewidth'] }, records)).toEqual([
    ['q:1', '9', '10'],
    ['q:2', '100', '30'],
    ['median', '–', '20'],
  ]);
});
