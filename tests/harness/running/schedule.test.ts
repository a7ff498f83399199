import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { runCells } from '../../../harness/running/schedule.ts';
import { solved, stopped } from '../../support/records.ts';

function cellOf(instance, variant) {
  const { family, size, task, options } = solved(instance, variant);
  return { name: { instance, family, size, task, variant, options }, limits: {} };
}

/** Variant `a` times out on size 2. */
async function run(cells, jobs, finished = []) {
  const [statuses, executed] = [{}, []];
  let [running, most] = [0, 0];
  await runCells({
    cells,
    finished,
    jobs,
    signal: new AbortController().signal,
    async execute({ name }) {
      executed.push(`${name.instance} ${name.variant}`);
      most = Math.max(most, ++running);
      await setTimeout(name.variant === 'a' ? 5 : 1);
      running--;
      return name.variant === 'a' && name.size === 2
        ? stopped(name.instance, 'a', 'timeout')
        : solved(name.instance, name.variant);
    },
    onStart() {},
    onRecord: (record) => (statuses[`${record.instance} ${record.variant}`] = record.status),
  });
  return { statuses, executed, most };
}

const CELLS = ['q:4', 'q:1', 'q:2', 'q:3', 'p:5'].flatMap((instance) =>
  ['a', 'b'].map((variant) => cellOf(instance, variant)),
);

test.each([1, 2, 3])(
  'with %i jobs, only the larger sizes of that family and variant are skipped',
  async (jobs) => {
    const { statuses, most } = await run(CELLS, jobs);
    expect(Object.keys(statuses)).toHaveLength(CELLS.length);
    expect(
      Object.entries(statuses)
        .filter(([, status]) => status !== 'ok')
        .sort(),
    ).toEqual([
      ['q:2 a', 'timeout'],
      ['q:3 a', 'skipped'],
      ['q:4 a', 'skipped'],
    ]);
    expect(most).toBe(jobs);
  },
);

test('finished cells are not run again, and their limits still count', async () => {
  const { executed } = await run(CELLS, 1, [solved('q:1', 'a'), stopped('q:1', 'b', 'memout')]);
  expect(executed).toEqual(['q:2 a', 'p:5 a', 'p:5 b']);
});

test('a cell of two cores counts as two jobs', async () => {
  const cells = ['a', 'b', 'c', 'd'].map((variant) => ({ ...cellOf('p:5', variant), cores: 2 }));
  expect([(await run(cells, 1)).most, (await run(cells, 3)).most, (await run(cells, 4)).most]).toEqual([
    1, 1, 2,
  ]);
});
