import type { Experiment } from '../experiment.ts';
import { SATURATION } from '../sources.ts';
import { answerTable, table } from './views.ts';

const STAGES = { smoke: [3], quick: [4, 6, 8], paper: [4, 6, 8, 10, 12] };
const MORE_STAGES = { smoke: [], quick: [50], paper: [50, 100, 200, 400] };
const OTHERS = {
  smoke: ['kanban:1'],
  quick: ['fms-pt:1', 'slot:5'],
  paper: ['kanban:1', 'fms-pt:1', 'phils:100', 'robin:50', 'slot:5', 'slot:10'],
};

const rings = (sizes: readonly number[]) => sizes.map((size) => `fork-join:${size}`);

export const minimalSemiflows: Experiment = {
  name: 'net-semiflows',
  title: 'Minimal p-semiflows',
  caption:
    "Farkas' algorithm on a zero-suppressed MDD and on explicit rows. fork-join:N has 3^N minimal p-semiflows, so only the diagram tries the long rings.",
  setup: (scale) => ({
    grids: [
      { task: 'semiflows', instances: [...rings(STAGES[scale]), ...OTHERS[scale]] },
      { task: 'semiflows', instances: rings(MORE_STAGES[scale]), variants: ['zmdd'] },
    ],
    ...(scale === 'quick' && { timed: [{ instances: rings([8]) }] }),
  }),
  views: [
    {
      kind: 'scaling',
      name: 'time',
      title: 'Time on fork-join',
      metric: 'seconds',
      sizes: 'log',
      where: { family: 'fork-join' },
    },
    table('time', 'Time', 'seconds'),
    table('size', 'Peak nodes and peak rows', 'peakNodes', 'peakRows'),
    answerTable('zmdd', 'Minimal p-semiflows', 'count'),
  ],
  claims: [
    {
      text: 'Where there are exponentially many minimal p-semiflows, the diagram is faster than explicit rows.',
      source: `${SATURATION}, section 4.1`,
      metric: 'seconds',
      of: { instances: rings([8, 10, 12]), variants: ['farkas'] },
      to: { variants: ['zmdd'] },
      atLeast: 1,
    },
  ],
};
