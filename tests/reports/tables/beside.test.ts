import { expect, test } from 'vitest';
import { besideTable } from '../../../reports/tables/beside.ts';
import { METRICS, solved, stopped } from '../../support/records.ts';

test('our column stands beside the published one, in its unit, and the mean is over rows with both', () => {
  const records = [
    solved('q:1', 'a', { finalNodes: 1 }),
    solved('q:2', 'a', { finalNodes: 4 }),
    solved('q:3', 'a', { finalNodes: 9 }),
    stopped('q:4', 'a', 'timeout', 1),
    solved('q:5', 'a', { finalNodes: 9 }, { check: 'wrong' }),
  ];
  const published = { 'q:1': 8, 'q:2': 8, 'q:4': 3, 'q:5': 3 };
  const columns = [{ heading: 'A', of: { variants: ['a'] }, metric: 'finalNodes', times: 2, published }];
  const { rows, footer } = besideTable({ title: '', columns, notes: [] }, records, METRICS);
  expect(
    [...rows, ...footer].map((row) =>
      row
        .slice(1)
        .map(({ text }) => text)
        .join(' '),
    ),
  ).toEqual(['2 8', '8 8', '18 –', 'TO 3', 'WRONG 3', '0.50 ']);
});
