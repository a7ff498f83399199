import fc from 'fast-check';
import { expect, test } from 'vitest';
import { signedRankPValue } from '../../../harness/compare/rank-test.ts';
import { compareByTurns } from '../../../harness/compare/turns.ts';
import { createRandom } from '../../../variants/problems/random.ts';
import { METRICS, solved, stopped } from '../../support/records.ts';

test('the chance of a rank sum is that of counting all signs', () => {
  fc.assert(
    fc.property(fc.array(fc.boolean(), { minLength: 1, maxLength: 10 }), (signs) => {
      const sumOf = (isPositive) => signs.reduce((sum, _, at) => sum + (isPositive(at) ? at + 1 : 0), 0);
      const sums = Array.from({ length: 2 ** signs.length }, (_, bits) => sumOf((at) => (bits >> at) & 1));
      const share = sums.filter((sum) => sum >= sumOf((at) => signs[at])).length / sums.length;
      expect(signedRankPValue(signs.map((sign, at) => (sign ? 1 : -1) * (at + 1)).reverse())).toBe(share);
    }),
  );
});

const compared = (base, head) =>
  compareByTurns([base, head], { rounds: 10, tolerance: 0.1, metrics: METRICS });

/** A machine that slows down as it goes, with 10% of jitter and one turn in twenty twice as long. */
async function alarms(slowdown) {
  const { below } = createRandom(1);
  let [turn, raised] = [0, 0];
  const side = (factor) => async () => {
    const noise = (0.9 + below(1000) / 5000) * (below(1000) < 50 ? 2 : 1) * 1.005 ** turn++;
    return [solved('q:1', 'a', { seconds: factor * noise })];
  };
  for (let attempt = 0; attempt < 200; attempt++) {
    const { changes } = await compared(side(1), side(slowdown));
    if (changes.some(({ kind }) => kind === 'regression')) raised++;
  }
  return raised;
}

test('on a noisy machine, unchanged code raises no alarm and a slowdown of 25% does', async () => {
  expect(await alarms(1)).toBeLessThanOrEqual(1);
  expect(await alarms(1.25)).toBeGreaterThanOrEqual(196);
});

test('one wrong answer is a regression, and one time-out is not', async () => {
  const good = solved('q:1', 'a', { seconds: 1 });
  const kinds = async (odd) =>
    (
      await compared(
        async () => [good],
        async (round) => [round === 3 ? odd : good],
      )
    ).changes.map(({ kind }) => kind);
  expect(await kinds({ ...good, check: 'wrong' })).toEqual(['regression']);
  expect(await kinds(stopped('q:1', 'a', 'timeout'))).toEqual([]);
});
