import { isGenerated, resolveInstances } from '../../suites/core/instances.ts';
import { requestedTask } from '../../suites/core/request.ts';
import type { Experiment } from '../../suites/experiments/experiment.ts';
import type { FullCatalog } from './config.ts';

/** Returns the tasks that an experiment asks without public data. It reads no file, so a grid of files must name its task. */
export function listExperimentTasks(experiment: Experiment, catalog: FullCatalog): Set<string> {
  const grids = (['smoke', 'quick'] as const).flatMap(
    (scale) => experiment.setup(scale, () => undefined).grids,
  );
  return new Set(
    grids.flatMap(
      (grid) =>
        requestedTask(grid, catalog) ??
        grid.instances
          .filter((instance) => typeof instance === 'string' && isGenerated(instance))
          .map((instance) => resolveInstances(instance, catalog)[0].tasks[0]),
    ),
  );
}
