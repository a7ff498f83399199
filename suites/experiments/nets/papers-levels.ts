/** The papers keep a station of kanban on one level at every size, where our default gives that up. */
import { kanban, MAX_GROUPED_CARDS } from '../../generators/nets/kanban.ts';
import type { Experiment, Grid } from '../experiment.ts';

function isSplitByDefault(instance: Grid['instances'][number]): boolean {
  const [family, size] = typeof instance === 'string' ? instance.split(':') : [];
  return family === kanban.name && Number(size) > MAX_GROUPED_CARDS;
}

const nameLevels = (grid: Grid): Grid[] =>
  grid.instances.some(isSplitByDefault)
    ? grid.instances.map((instance) => ({
        ...grid,
        instances: [instance],
        options: isSplitByDefault(instance) ? { levels: 'paper', ...grid.options } : grid.options,
      }))
    : [grid];

/** Gives the papers' levels to every cell of the experiment that does not name others. */
export const onPapersLevels = (experiment: Experiment): Experiment => ({
  ...experiment,
  setup(scale, findData) {
    const setup = experiment.setup(scale, findData);
    return { ...setup, grids: setup.grids.flatMap(nameLevels) };
  },
});
