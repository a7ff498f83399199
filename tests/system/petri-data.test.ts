/** Public Petri nets against their known answers. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { enabledIn, findTraceFault, isSearchable } from '../../suites/tasks/nets/checkers/search-net.ts';
import { distance } from '../../suites/tasks/nets/distance.ts';
import { reach } from '../../suites/tasks/nets/reach.ts';
import { ddbench, recordsOf } from '../support/command.ts';
import { dataPath, expectedRows, hasData, readData } from '../support/data.ts';
import { solveWith } from '../support/nets.ts';

const rows = expectedRows('petri');
const answerOf = (row) => ({
  states: row.reachable_states,
  deadlock: row.deadlock === 'true',
  maxTokensInPlace: Number(row.max_tokens_in_place),
  maxTokensPerMarking: Number(row.max_tokens_per_marking),
});

describe.skipIf(!hasData)('public Petri nets', () => {
  test.each(rows.map((row) => [row.file, row]))('%s has its known state space', (file, row) => {
    const net = readData('petri', file);
    expect([net.places.length, net.transitions.length]).toEqual([
      Number(row.places),
      Number(row.transitions),
    ]);
    expect(solveWith(reach, 'saturation', net).answer).toEqual(answerOf(row));
    if (row.max_distance === '') return;
    const options = { target: 'deadlock' };
    const solved = solveWith(distance, 'evplus-saturation', net, options);
    expect(solved.answer).toMatchObject({ states: row.reachable_states, maxDistance: row.max_distance });
    expect(solved.witness !== undefined).toBe(row.deadlock === 'true');
    const { trace } = solved.witness ?? {};
    if (trace !== undefined) {
      expect(String(trace.length)).toBe(solved.answer.targetDistance);
      expect(findTraceFault(net, trace, (end) => enabledIn(end, net).length === 0)).toBeUndefined();
    }
    if (isSearchable(net, row.reachable_states))
      expect(distance.check(net, solved, options).check).toBe('verified');
  });

  test('every harder contest net is read, and starts within its known bounds', () => {
    const hard = expectedRows('petri', 'hard-expected.csv');
    expect(hard).toHaveLength(40);
    for (const row of hard) {
      const { places, transitions, initial } = readData('petri', row.file);
      const text = readFileSync(dataPath('petri', row.file), 'utf8');
      expect([places.length, transitions.length], row.file).toEqual(
        [/<place\s/g, /<transition\s/g].map((tag) => text.match(tag).length),
      );
      expect(Math.max(...initial), row.file).toBeLessThanOrEqual(Number(row.max_tokens_in_place));
      expect(
        initial.reduce((sum, tokens) => sum + tokens),
        row.file,
      ).toBeLessThanOrEqual(Number(row.max_tokens_per_marking));
    }
  });

  test("PIPE's nets have their known markings under priorities", () => {
    const counts = new Map(
      expectedRows('petri', 'gspn-expected.csv').map((row) => [row.file, row.states_with_priorities]),
    );
    expect(counts.size).toBe(4);
    for (const [file, states] of counts)
      expect(
        solveWith(reach, 'saturation', readData('petri', file, { priorities: 'obey' })).answer.states,
      ).toBe(states);
  });

  test('run needs no options, and every variant is verified', async () => {
    const row = rows.find(({ file }) => file.includes('Philosophers-PT-000005'));
    const { records, exitCode } = await recordsOf(['run', dataPath('petri', row.file)]);
    expect(exitCode).toBe(0);
    expect(records.map(({ check, answer }) => [check, answer])).toEqual(
      reach.variants
        .filter((variant) => variant.absence?.() === undefined)
        .map(() => ['verified', answerOf(row)]),
    );
  });

  test.each(['Philosophers-COL-000005.pnml', 'pipe-coloured-reader-writer.xml'])(
    '%s is refused as coloured',
    async (file) => {
      const { exitCode, stderr } = await ddbench(['run', dataPath('petri', 'unsupported', file)]);
      expect(exitCode).toBe(2);
      expect(stderr).toMatch(/^[^\n]*:\d+: is a coloured net[^\n]*$/);
    },
  );
});
