import { expect, test } from 'vitest';
import { matchesLeadingDigits } from '../../../reports/analysis/leading-digits.ts';

test.each([
  ['1364', '1.3e3', true],
  ['1364', '1.4e3', true],
  ['1344', '1.4e3', false],
  ['1400', '1.3e3', false],
  ['1364', '1.3e4', false],
  ['996', '1.0e3', true],
  [`9181${'0'.repeat(623)}`, '9.18e626', true],
  [`9171${'0'.repeat(623)}`, '9.18e626', false],
  ['true', '1e0', false],
])('%s against the printed %s', (integer, printed, expected) => {
  expect(matchesLeadingDigits(integer, printed)).toBe(expected);
});
