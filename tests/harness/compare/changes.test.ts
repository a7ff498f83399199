import { expect, test } from 'vitest';
import { compareRecords } from '../../../harness/compare/changes.ts';
import { METRICS, solved, stopped } from '../../support/records.ts';

const cell = (metrics, rest) => solved('q:1', 'a', metrics, rest);
const timed = (...samples) => cell({ samples });

test.each([
  ['the same', cell({ finalNodes: 7 }), cell({ finalNodes: 7 }), []],
  ['one more node', cell({ finalNodes: 7 }), cell({ finalNodes: 8 }), ['regression']],
  ['one more node at the peak', cell({ peakNodes: 7 }), cell({ peakNodes: 8 }), ['regression']],
  ['one node less', cell({ finalNodes: 7 }), cell({ finalNodes: 6 }), ['improvement']],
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
