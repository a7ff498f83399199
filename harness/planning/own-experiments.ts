/** A user's experiment, which may leave out its views and name its files by patterns. */
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError, quote } from '../../suites/core/input-error.ts';
import { type DataFile, isGenerated } from '../../suites/core/instances.ts';
import type { Experiment, Grid } from '../../suites/experiments/experiment.ts';
import type { View } from '../../suites/experiments/presentation.ts';
import { naturalOrder } from './folders.ts';

export type UserExperiment = Omit<Experiment, 'views'> & Partial<Pick<Experiment, 'views'>>;

const DEFAULT_VIEWS: View[] = [
  { kind: 'cactus', name: 'solved', title: 'Instances solved', metric: 'seconds' },
  { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  { kind: 'table', name: 'memory', title: 'Peak memory', metrics: ['peakRssBytes'] },
];

/** Patterns are relative to `folder`, so a file has the same name wherever the command is run. */
export function completeExperiment(own: UserExperiment, folder: string): Experiment {
  function expandPattern(instance: string | DataFile): Grid['instances'] {
    if (typeof instance !== 'string' || isGenerated(instance)) return [instance];
    const names = globSync(instance, { cwd: folder }).sort(naturalOrder);
    if (names.length === 0)
      throw new InputError(`experiment ${own.name}: no file under ${folder} matches ${quote(instance)}`);
    return names.map((name) => ({ name, path: resolve(folder, name) }));
  }
  return {
    ...own,
    views: own.views ?? DEFAULT_VIEWS,
    setup(scale, findData) {
      const setup = own.setup(scale, findData);
      return {
        timed: [{}],
        ...setup,
        // A user's note marks the cells as inconclusive unless the setup says otherwise, as was promised.
        conclusive: setup.conclusive ?? setup.note === undefined,
        grids: setup.grids.map((grid) => ({ ...grid, instances: grid.instances.flatMap(expandPattern) })),
      };
    },
  };
}
