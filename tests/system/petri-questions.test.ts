/** CTL verdicts and steady states against their known values. */
import { describe, expect, test } from 'vitest';
import { ctl } from '../../suites/tasks/nets/ctl.ts';
import { recordsOf } from '../support/command.ts';
import { dataPath, expectedRows, hasData } from '../support/data.ts';

const groupsOf = (rows, key) =>
  [...new Set(rows.map((row) => row[key]))].map((name) => [name, rows.filter((row) => row[key] === name)]);

describe.skipIf(!hasData)('public questions on nets', () => {
  const verdicts = expectedRows('petri', 'ctl-expected.csv');

  test('there are 192 verdicts', () => {
    expect(verdicts).toHaveLength(192);
  });

  test.each(groupsOf(verdicts, 'formula_file'))('%s has its verdicts', async (file, rows) => {
    const variants = file.includes('Philosophers') ? ctl.variants : ctl.variants.slice(0, 1);
    const { records } = await recordsOf([
      ...['run', dataPath('petri', rows[0].net), '--task', 'ctl', '--repeat', '1'],
      ...[
        '--set',
        `properties=${dataPath('petri', file)}`,
        '--with',
        variants.map(({ name }) => name).join(),
      ],
    ]);
    expect(records).toHaveLength(variants.length);
    for (const { answer, witness, variant } of records) {
      expect(answer.verdicts.map(String), variant).toEqual(rows.map((row) => row.verdict));
      expect(witness.satisfying, variant).toEqual(rows.map((row) => row.satisfying_states));
    }
  });

  test.each(groupsOf(expectedRows('petri', 'gspn-expected.csv'), 'file'))(
    '%s has its mean tokens',
    async (file, rows) => {
      const { records } = await recordsOf([
        ...['run', dataPath('petri', file)],
        ...['--task', 'steady', '--with', 'sparse', '--repeat', '1'],
      ]);
      const [{ answer }] = records;
      expect(answer.states).toBe(rows[0].tangible_states);
      for (const row of rows)
        expect(answer.meanTokens[row.place_id]).toBeCloseTo(Number(row.steady_state_mean_tokens), 7);
    },
  );
});

async function solved(instance) {
  const { records } = await recordsOf([
    'run',
    instance,
    '--task',
    'steady',
    '--with',
    'matrix-diagram',
    '--repeat',
    '1',
  ]);
  return records[0].answer;
}

test.each([
  [2, '4600', [0.1738717062, 1.8100556876, 1.3285134082, 0.7642620923]],
  [3, '58400', [0.233071166, 2.7221144376, 1.9434822043, 1.1524598785]],
])('kanban:%i has its throughput and loads to eight digits', async (size, count, values) => {
  const { states, throughput, meanTokens } = await solved(`kanban:${size}`);
  const ours = [throughput.in, ...[1, 2, 4].map((station) => size - meanTokens[`kan_${station}`])];
  expect(states).toBe(count);
  ours.forEach((value, at) => expect(value / values[at]).toBeCloseTo(1, 8));
});

test.each([
  [2, '810', 29.154698799657936],
  [3, '6520', 44.443669957],
])('fms-gspn:%i has its productivity to eight digits', async (size, count, productivity) => {
  const { states, throughput: x } = await solved(`fms-gspn:${size}`);
  expect(states).toBe(count);
  expect((400 * x.tP1 + 600 * x.tP2 + 100 * x.tP3 + 1100 * x.tP12) / productivity).toBeCloseTo(1, 8);
});
