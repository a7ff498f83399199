/** The order that a net gets by default, as a user of the command line meets it. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { reach } from '../../suites/tasks/nets/reach.ts';
import { ddbench, recordsOf, scratch, storedRecords } from '../support/command.ts';
import { expectedRows, hasData, readData } from '../support/data.ts';
import { generatorOf, solveWith } from '../support/nets.ts';

async function exportNet(instance) {
  const file = join(scratch(), 'net.pnml');
  expect((await ddbench(['export', instance, '--out', file])).exitCode).toBe(0);
  return file;
}

test('a hard net is reduced, and the ranking says so with the time of all trials', async () => {
  const out = join(scratch(), 'out');
  const file = await exportNet('kanban:3000');
  const { stdout } = await ddbench(['run', file, '--with', 'saturation', '--repeat', '2', '--out', out]);
  const [{ answer, strategy, metrics }] = storedRecords(out);
  expect(answer).toEqual(generatorOf('kanban', 'reach').answer(3000, {}));
  expect(strategy).toContain('reduced from 16 places and 16 transitions');
  // The second turn repeats the choice without trials, so its time must not count as that of ordering.
  expect([metrics.samples.length, metrics.orderSecondsSamples.length]).toEqual([2, 1]);
  expect(stdout.replace(/\s+/g, ' ')).toMatch(/Finding the order took [\d.]+ s.*reduced from 16 places/);
});

test('the order of the portfolio serves another task, and its file gives the same diagram', async () => {
  const out = join(scratch(), 'out');
  const run = ['run', await exportNet('slot:6'), '--task', 'distance', '--with', 'evplus-saturation'];
  await ddbench([...run, '--repeat', '0', '--out', out]);
  const [first] = storedRecords(out);
  expect(first.answer).toEqual({ states: '575296', maxDistance: '50' });
  const order = join(out, 'witnesses', readdirSync(join(out, 'witnesses'))[0]);
  const { records } = await recordsOf([...run, '--repeat', '0', '--set', `order=${order}`]);
  expect(records[0].metrics.finalNodes).toBe(first.metrics.finalNodes);
});

describe.skipIf(!hasData)('a harder net of the contest', () => {
  /** Between them they need units, reductions, deferred saturation and the order of the file. */
  const NETS = /BART|CloudReconf|Dekker|Eratosthenes|Kanban|MultiwaySync|RwMutex|UtahNoC/;
  const rows = expectedRows('petri', 'hard-expected.csv').filter(({ file }) => NETS.test(file));

  test.each(rows.map((row) => [row.file, row]))('%s has its known state space', (file, row) => {
    expect(solveWith(reach, 'saturation', readData('petri', file)).answer).toMatchObject({
      states: row.reachable_states,
      maxTokensInPlace: Number(row.max_tokens_in_place),
      maxTokensPerMarking: Number(row.max_tokens_per_marking),
    });
  });
});
