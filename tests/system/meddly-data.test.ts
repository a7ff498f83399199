/** The peer `meddly` on the public Petri nets, against their known answers. */
import { describe, expect, test } from 'vitest';
import { MEDDLY_SETTINGS } from '../../suites/peers/meddly.ts';
import { expectedRows, hasData, readData } from '../support/data.ts';
import { hasMeddly, prepareMeddly } from '../support/meddly.ts';

describe.skipIf(!hasData || !hasMeddly)('meddly on public Petri nets', () => {
  test('has nets to run', () => {
    expect(expectedRows('petri')).not.toEqual([]);
  });

  test.each(expectedRows('petri').map((row) => [row.file, row]))(
    '%s has its known state space',
    async (file, row) => {
      expect((await prepareMeddly(readData('petri', file), MEDDLY_SETTINGS[0])()).answer).toEqual({
        states: row.reachable_states,
        deadlock: row.deadlock === 'true',
        maxTokensInPlace: Number(row.max_tokens_in_place),
        maxTokensPerMarking: Number(row.max_tokens_per_marking),
      });
    },
  );
});
