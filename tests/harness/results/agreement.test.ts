import { expect, test } from 'vitest';
import { crossCheck } from '../../../harness/results/agreement.ts';
import { solved } from '../../support/records.ts';

const says = (variant, count, check = 'unchecked', rest = {}) =>
  solved('f', variant, {}, { answer: { counts: [count] }, check, ...rest });

test.each([
  ['alone', [says('a', '1')], ['unchecked']],
  ['in agreement', [says('a', '1'), says('b', '1')], ['agreed', 'agreed']],
  ['outvoted', [says('a', '1'), says('b', '1'), says('c', '2')], ['disputed', 'disputed', 'disputed']],
  ['against a verified answer', [says('a', '1', 'verified'), says('b', '2')], ['verified', 'disputed']],
  [
    'both verified, yet different',
    [says('a', '1', 'verified'), says('b', '2', 'verified')],
    ['disputed', 'disputed'],
  ],
  ['beside a refuted answer', [says('a', '1'), says('b', '2', 'wrong')], ['unchecked', 'wrong']],
  [
    'on different questions',
    [says('a', '1'), says('b', '2', 'unchecked', { options: { seed: 2 } })],
    ['unchecked', 'unchecked'],
  ],
  [
    "under a variant's own options",
    [says('a', '1'), says('b', '2', 'unchecked', { options: { n: 2 }, variantOptions: ['n'] })],
    ['disputed', 'disputed'],
  ],
  ['agreed until a later record came', [says('a', '1', 'agreed'), says('b', '2')], ['disputed', 'disputed']],
])('answers %s', (_, records, checks) => {
  expect(crossCheck(records).map(({ check }) => check)).toEqual(checks);
  expect(crossCheck(crossCheck(records))).toEqual(crossCheck(records));
});

test('a guest that disagrees is disputed, and disputes nobody unless it is verified', () => {
  const unchecked = (variant, rest) => solved('q:1', variant, {}, { check: 'unchecked', ...rest });
  const guest = unchecked('c', { guest: true, answer: { counts: ['2'] } });
  const checks = (...records) => crossCheck(records).map(({ check }) => check);
  expect(checks(unchecked('a'), unchecked('b'), guest)).toEqual(['agreed', 'agreed', 'disputed']);
  expect(checks(unchecked('a'), guest)).toEqual(['unchecked', 'disputed']);
  expect(checks(unchecked('a'), { ...guest, check: 'verified' })).toEqual(['disputed', 'verified']);
});
