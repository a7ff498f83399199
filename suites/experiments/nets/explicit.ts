import type { Experiment } from '../experiment.ts';
import { atSizes } from '../sizes.ts';

const SIZES = { smoke: [3], quick: [3, 5, 7], paper: [3, 4, 5, 6, 7, 8, 9, 10, 11] };
const SYMBOLIC = { reach: 'saturation', distance: 'evplus-saturation' };

export const explicitSearch: Experiment = {
  name: 'net-explicit',
  title: 'Explicit search against saturation',
  caption:
    'From how many philosophers on does a diagram pay? Each one more multiplies the markings by 4.2, and adds a few nodes.',
  setup: (scale) => ({
    grids: Object.entries(SYMBOLIC).map(([task, variant]) => ({
      task,
      instances: atSizes('phils', SIZES[scale]),
      variants: ['explicit', variant],
    })),
    ...(scale === 'quick' && { timed: [{ task: 'reach', instances: ['phils:7'] }] }),
  }),
  views: Object.keys(SYMBOLIC).flatMap((task) => [
    {
      kind: 'table',
      name: task,
      title: `Task ${task}`,
      where: { task },
      metrics: ['seconds', 'peakRssBytes'],
    },
    { kind: 'scaling', name: task, title: `time of task ${task}`, where: { task }, metric: 'seconds' },
  ]),
};
