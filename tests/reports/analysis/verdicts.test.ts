import { expect, test } from 'vitest';
import { judgeClaim, judgeSectionClaim } from '../../../reports/analysis/claims.ts';
import { judgeFigure } from '../../../reports/analysis/figures.ts';
import { METRICS, solved, stopped } from '../../support/records.ts';

const timed = (instance, variant, seconds) => solved(instance, variant, { seconds });
const FASTER = {
  text: '',
  source: '',
  metric: 'seconds',
  of: { variants: ['a'] },
  to: { variants: ['b'] },
  atMost: 0.5,
};
const verdictOf = (records, claim = {}) => judgeClaim({ ...FASTER, ...claim }, records, METRICS).verdict;

test('a claim holds only if it does on each instance, and names the worst', () => {
  const records = [timed('q:1', 'a', 1), timed('q:1', 'b', 10), timed('q:2', 'a', 3), timed('q:2', 'b', 4)];
  expect(judgeClaim(FASTER, records, METRICS)).toEqual({
    verdict: 'fails',
    ours: '0.100× (0.0883× to 0.113×) to 0.750× (0.662× to 0.849×) in 2 cells',
    remark: 'It should be at most 0.500×. Out of range in 1 cell, most in q:2 with a.',
  });
  expect(verdictOf(records.slice(0, 2))).toBe('holds');
  expect(verdictOf(records, { over: 'geometric-mean' })).toBe('holds');
  expect(verdictOf(records, { of: { instances: ['q:9'] } })).toBe('not run');
});

test('a time-out decides a claim only where it proves it', () => {
  expect(verdictOf([timed('q:1', 'a', 1), stopped('q:1', 'b', 'timeout', 60)])).toBe('holds');
  expect(verdictOf([timed('q:1', 'a', 40), stopped('q:1', 'b', 'timeout', 60)])).toBe('undecided');
  expect(verdictOf([stopped('q:1', 'a', 'timeout', 60), timed('q:1', 'b', 1)])).toBe('fails');
  expect(verdictOf([timed('q:1', 'a', 1), stopped('q:1', 'b', 'error')])).toBe('undecided');
  expect(verdictOf([stopped('q:1', 'a', 'timeout', 60), stopped('q:1', 'b', 'timeout', 60)])).toBe(
    'undecided',
  );
});

test('a time-out near the threshold decides nothing, either for a claim or against it', () => {
  const against = (limit) => [stopped('q:1', 'a', 'timeout', limit), timed('q:1', 'b', 1)];
  const inFavour = (limit) => [timed('q:1', 'a', 1), stopped('q:1', 'b', 'timeout', limit)];
  expect(judgeClaim(FASTER, against(0.8), METRICS)).toMatchObject({
    verdict: 'undecided',
    remark: 'It rests on a time-out that lies too near the threshold.',
  });
  expect(verdictOf(against(1.3))).toBe('fails');
  expect([3, 5].map((limit) => verdictOf(inFavour(limit)))).toEqual(['undecided', 'holds']);
});

test('a wrong answer supports no claim', () => {
  expect(verdictOf([solved('q:1', 'a', { seconds: 1 }, { check: 'wrong' }), timed('q:1', 'b', 10)])).toBe(
    'undecided',
  );
});

test('a claim may compare two settings of an option', () => {
  const records = [1, 10].map((seconds) => solved('q:1', 'a', { seconds }, { options: { code: seconds } }));
  expect(verdictOf(records, { of: { options: { code: 1 } }, to: { options: { code: 10 } } })).toBe('holds');
});

test('a published figure is reproduced only by its very value', () => {
  const figure = { label: '', source: '', of: {}, metric: 'answer.counts.0', value: '9007199254740993' };
  const judge = (count, rest) =>
    judgeFigure({ ...figure, ...rest }, [solved('q:1', 'a', {}, { answer: { counts: [count] } })], METRICS);
  expect(judge('9007199254740993').verdict).toBe('reproduced');
  expect(judge('9007199254740992').verdict).toBe('differs');
  expect(judge('110', { value: 100, note: 'Why.' })).toEqual({
    verdict: 'differs',
    ours: '110',
    value: '110',
    remark: 'Ours is 10.0% higher. Why.',
  });
  expect(judge('104', { value: 100, within: 5 }).verdict).toBe('reproduced');
  expect(judgeFigure(figure, [], METRICS).verdict).toBe('not run');
});

test('an estimate reproduces a figure that lies in its confidence interval', () => {
  const records = [solved('q:1', 'a', { mean: 10, margin: 0.5 })];
  const judge = (value) =>
    judgeFigure({ label: '', source: '', of: {}, metric: 'mean', margin: 'margin', value }, records, METRICS);
  expect([judge(10.4), judge(10.6).verdict]).toEqual([
    { verdict: 'reproduced', ours: '10 ±0.5', value: '10' },
    'differs',
  ]);
});

test('a published score is set against ours over the instances that pass the rule', () => {
  const records = [
    [5, 1],
    [20, 10],
    [80, 10],
  ].flatMap(([a, b], at) => [
    solved(`q:${at}`, 'a', { finalNodes: a }),
    solved(`q:${at}`, 'b', { finalNodes: b }),
  ]);
  const scoreAmong = { having: { variant: 'a', metric: 'finalNodes', atLeast: 20 } };
  const figure = {
    label: '',
    source: '',
    of: { variants: ['a'] },
    metric: 'finalNodes',
    scoreAmong,
    value: 4,
  };
  expect(judgeFigure(figure, records, METRICS)).toEqual({ verdict: 'reproduced', ours: '4.00', value: '4' });
  const overMore = { ...figure, scoreAmong: { instances: ['q:0', 'q:1', 'q:2', 'q:3'] } };
  expect(judgeFigure(overMore, records, METRICS)).toMatchObject({
    verdict: 'undecided',
    remark: 'Only 3 of its 4 instances ran.',
  });
});

test('a claim against published values counts only the instances that have one', () => {
  const records = [1, 8, 99].map((finalNodes, at) => solved(`q:${at + 1}`, 'a', { finalNodes }));
  const claim = {
    ...FASTER,
    metric: 'finalNodes',
    to: undefined,
    toPublished: { 'q:1': 16, 'q:2': 2 },
    over: 'geometric-mean',
  };
  expect(judgeClaim({ ...claim, atMost: 0.51 }, records, METRICS).ours).toBe(
    '0.500×, the geometric mean of 2 cells',
  );
  expect([0.49, 0.51].map((atMost) => verdictOf(records, { ...claim, atMost }))).toEqual(['fails', 'holds']);
});

test('a bound on an exact figure counts only where it decides', () => {
  const size = (instance, variant, value) => solved(instance, variant, {}, { answer: { size: value } });
  const cut = (bound) => ({ ...stopped('q:2', 'a', 'timeout', 60), atLeast: { size: bound } });
  const equal = { metric: 'answer.size', atLeast: 1, atMost: 1 };
  const others = [size('q:1', 'a', 3), size('q:1', 'b', 3), size('q:2', 'b', 8)];
  expect(verdictOf([...others, cut(5)], equal)).toBe('holds');
  expect(verdictOf([...others, cut(9)], equal)).toBe('fails');
  expect(verdictOf([others[2], cut(5)], equal)).toBe('undecided');
});

test("a paper's sample is counted in cells that gave a value", () => {
  const claim = { ...FASTER, source: 'A, "B"', metric: 'peakBytes', over: 'median', sampleSize: 2 };
  const sized = (instance, variant, peakBytes) => solved(instance, variant, { peakBytes });
  const first = [sized('q:1', 'a', 1), sized('q:1', 'b', 9), sized('q:2', 'a', 1)];
  const verdictWith = (last) => judgeSectionClaim({}, claim, [...first, last], METRICS).verdict;
  expect(verdictWith(sized('q:2', 'b', 9))).toBe('holds');
  expect(verdictWith(stopped('q:2', 'b', 'timeout', 60))).toBe('undecided');
});

test('a target of our own needs all its rows where cells were omitted', () => {
  const claim = { ...FASTER, of: { variants: ['a'], instances: ['q:1', 'q:2'] } };
  const records = [timed('q:1', 'a', 1), timed('q:1', 'b', 10)];
  const verdictIn = (section) => judgeSectionClaim(section, claim, records, METRICS).verdict;
  expect([verdictIn({}), verdictIn({ omitted: ['The rest.'] })]).toEqual(['holds', 'undecided']);
});
