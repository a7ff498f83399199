import { expect, test } from 'vitest';
import { compareRecords } from '../../../harness/compare/changes.ts';
import { METRICS, solved, stopped } from '../../support/records.ts';

const cell = (metrics, rest) => solved('q:1', 'a', metrics, rest);
const resident = (mebibytes) => cell({ peakRssBytes: mebibytes * 2 ** 20 });
const tuned = (setting, cost) =>
  cell(
    { finalNodes: 7, peakNodes: cost, peakBytes: cost, cacheMisses: cost, peakRssBytes: cost * 2 ** 24 },
    { setting },
  );
const timed = (...samples) => cell({ samples });

test.each([
  ['the same', cell({ finalNodes: 7 }), cell({ finalNodes: 7 }), []],
  ['one more node', cell({ finalNodes: 7 }), cell({ finalNodes: 8 }), ['regression']],
  ['one more node at the peak', cell({ peakNodes: 7 }), cell({ peakNodes: 8 }), ['regression']],
  ['one node less', cell({ finalNodes: 7 }), cell({ finalNodes: 6 }), ['improvement']],
  ['one more byte', cell({ peakBytes: 2 ** 20 }), cell({ peakBytes: 2 ** 20 + 1 }), ['regression']],
  ['one more cache miss', cell({ cacheMisses: 7 }), cell({ cacheMisses: 8 }), ['regression']],
  ['one more step', cell({ steps: 7 }), cell({ steps: 8 }), ['regression']],
  ['ten times the memory', resident(62), resident(668), ['regression']],
  ['a tenth of the memory', resident(668), resident(62), ['improvement']],
  ['memory within its noise', resident(62), resident(85), []],
  [
    'metrics that the base lacks',
    cell({}),
    cell({ peakBytes: 8, cacheMisses: 8, peakRssBytes: 2 ** 30 }),
    [],
  ],
  ['a count of nodes that the head lacks', cell({ peakNodes: 8 }), cell({}), ['changed']],
  ['a peer with a larger table', tuned('small', 1), tuned('large', 100), []],
  ['a peer with the same table', tuned('small', 1), tuned('small', 100), Array(4).fill('regression')],
  [
    'threads that raced otherwise',
    cell({ cacheMisses: 7 }, { variant: 'parallel-bdd' }),
    cell({ cacheMisses: 8 }, { variant: 'parallel-bdd' }),
    [],
  ],
  ['another answer', cell({}), cell({}, { answer: { counts: ['2'] } }), ['regression']],
  ['a wrong answer', cell({}), cell({}, { check: 'wrong' }), ['regression']],
  ['a new time-out', cell({}), stopped('q:1', 'a', 'timeout'), ['regression']],
  ['a time-out no more', stopped('q:1', 'a', 'timeout'), cell({}), ['improvement']],
  ['another cell', cell({}), solved('q:2', 'a'), ['added', 'removed']],
  ['twice the time, steadily', timed(1, 1.02, 1.01), timed(2, 2.1, 2.05), ['regression']],
  ['half the time, steadily', timed(2, 2.1, 2.05), timed(1, 1.02, 1.01), ['improvement']],
  ['twice the time, within the noise', timed(0.6, 1, 1.5), timed(1.7, 2, 2.6), []],
  ['twice the time, from one sample', timed(1), timed(2), []],
  ['a time within the tolerance', timed(1, 1, 1), timed(1.1, 1.1, 1.1), []],
])('%s', (_, base, head, kinds) => {
  expect(compareRecords([base], [head], METRICS, 0.25).changes.map(({ kind }) => kind)).toEqual(kinds);
});
