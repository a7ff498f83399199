import { expect, test } from 'vitest';
import { pairsWithoutShortCycles } from '../../../../suites/tasks/boolean/checkers/knight-matchings.ts';
import { tourBound } from '../../../../suites/tasks/boolean/tour-bound.ts';
import { tours } from '../../../../suites/tasks/boolean/tours.ts';
import { countByHalves } from '../../../../variants/algorithms/knights/half-boards.ts';

const boardOf = (rows, columns) => ({ type: 'board', rows, columns });
const solve = (task, variant, board, options = {}) =>
  variant.prepare(task.toInput(board, options), {}, { maxNodes: 2 ** 22 })();

const KNOWN = [
  [3, 1, 0],
  [5, 2, 0],
  [3, 3, 0],
  [4, 3, 0],
  [4, 6, 0],
  [5, 5, 0],
  [3, 10, 16],
  [12, 3, 176],
  [5, 6, 8],
  [6, 5, 8],
  [6, 6, 9862],
];

test.each(tours.variants.map((variant) => [variant.name, variant]))(
  '%s gives the known numbers of closed tours',
  (_, variant) => {
    for (const [rows, columns, count] of KNOWN) {
      expect(solve(tours, variant, boardOf(rows, columns)).answer, `${rows}×${columns}`).toEqual({
        count: String(count),
      });
    }
  },
);

test('counts beyond 2^53 agree between the frontier and the half boards', () => {
  const [byZbdd, ...others] = tours.variants
    .slice(0, 3)
    .map((variant) => solve(tours, variant, boardOf(50, 3)).answer.count);
  expect(BigInt(byZbdd)).toBeGreaterThan(2n ** 53n);
  expect(others).toEqual([byZbdd, byZbdd]);
});

test('the shards of 6×6 sum to its tours, and no other variant claims one', () => {
  const parts = Array.from(
    { length: 27 },
    (_, index) => countByHalves(boardOf(6, 6), { split: 3, index }).count,
  );
  expect(parts.reduce((sum, part) => sum + part)).toBe(9862n);
  expect(parts.filter((part) => part > 0n).length).toBeGreaterThan(5);
  expect(solve(tours, tours.variants[0], boardOf(6, 6), { split: 3 }).status).toBe('unsupported');
});

test('the upper bound on 6×6 is the number of pairs of matchings that a listing finds', () => {
  const listed = String(pairsWithoutShortCycles(boardOf(6, 6)));
  for (const variant of tourBound.variants)
    expect(solve(tourBound, variant, boardOf(6, 6)).answer).toEqual({ bound: listed });
});
