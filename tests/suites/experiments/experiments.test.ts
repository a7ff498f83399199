import { expect, test } from 'vitest';
import { loadCatalog } from '../../../harness/planning/config.ts';
import { Plan } from '../../../harness/planning/plan.ts';
import { isTableView } from '../../../reports/tables/build-table.ts';
import { SCALES } from '../../../suites/experiments/experiment.ts';
import { experiments } from '../../../suites/experiments/index.ts';
import { presentationSchema } from '../../../suites/experiments/presentation.ts';

const LIMITS = { timeoutSeconds: 1, memoryBytes: 1 };
const catalog = await loadCatalog(undefined);

test.each(experiments.map((experiment) => [experiment.name, experiment]))(
  '%s can be stored, and planned at every scale without data',
  (_, experiment) => {
    expect(presentationSchema.safeParse(experiment).error).toBeUndefined();
    const files = experiment.views.map((view) => `${isTableView(view)} ${view.name}`);
    expect(new Set(files).size).toBe(files.length);
    for (const scale of SCALES) {
      const plan = new Plan(catalog);
      const { grids, timed = [] } = experiment.setup(scale, () => undefined);
      for (const grid of grids) plan.add(grid, { limits: LIMITS, timed });
      expect(plan.cells.length).toBeGreaterThan(0);
    }
  },
);

test('without data, the scale quick runs every variant of every task that is installed', () => {
  const plan = new Plan(catalog);
  for (const grid of experiments.flatMap((experiment) => experiment.setup('quick', () => undefined).grids))
    plan.add(grid, { limits: LIMITS });
  const planned = new Set(plan.cells.map(({ name }) => `${name.task} ${name.variant}`));
  const installed = catalog.tasks.flatMap((task) =>
    task.variants
      .filter((variant) => variant.absence?.() === undefined)
      .map(({ name }) => `${task.name} ${name}`),
  );
  expect(installed.filter((name) => !planned.has(name))).toEqual([]);
});
