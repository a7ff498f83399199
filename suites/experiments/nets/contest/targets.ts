import type { Experiment } from '../../experiment.ts';
import { OWN_TARGET } from '../../sources.ts';
import { CONTEST_NETS, contestFile, findNets } from './contest-nets.ts';
import { table } from '../views.ts';

const LARGE = ['phils:15000', 'robin:200', 'slot:50', 'fms-pt:140'];

const INSTANCES = {
  smoke: ['phils:40'],
  quick: ['phils:1875', 'slot:50', 'fms-pt:140'],
  paper: ['phils:1875', 'phils:3750', 'phils:7500', ...LARGE, 'phils:30000'],
};

const timeAtMost = (atMost: number, instances: string[], text: string) => ({
  text,
  source: OWN_TARGET,
  metric: 'seconds',
  of: { instances },
  atMost,
});

export const targets: Experiment = {
  name: 'net-targets',
  title: 'Saturation on large nets',
  caption:
    "Saturation with no options, counting included; at the scale paper also on the Model Checking Contest's nets.",
  setup(scale, findData) {
    const grid = { task: 'reach', variants: ['saturation'] };
    const files = scale === 'paper' ? findNets(CONTEST_NETS, findData) : [];
    return {
      grids: [
        { ...grid, instances: [...INSTANCES[scale], ...(files ?? [])] },
        {
          ...grid,
          instances: [{ smoke: 'kanban:10', quick: 'kanban:100', paper: 'kanban:200' }[scale]],
          options: { levels: 'places' },
        },
      ],
      note:
        files === undefined
          ? "The contest's nets were not found. Run ddbench data fetch, or give --data, to include them."
          : undefined,
    };
  },
  views: [
    table('time', 'Time and nodes', 'seconds', 'countSeconds', 'orderSeconds', 'finalNodes', 'peakNodes'),
    {
      kind: 'growth',
      name: 'phils',
      title: 'Time for phils',
      metric: 'seconds',
      exponent: 1,
      where: { family: 'phils' },
    },
  ],
  claims: [
    {
      text: 'The time for phils grows linearly: with an exponent of at most 1.2.',
      source: OWN_TARGET,
      metric: 'seconds',
      of: { family: 'phils' },
      over: 'exponent',
      atMost: 1.2,
      note: 'The count has as many digits as there are levels, so counting alone is quadratic.',
    },
    timeAtMost(15, LARGE, `${LARGE.join(', ')} take under 15 s each.`),
    timeAtMost(
      10,
      CONTEST_NETS.map((net) => contestFile(net)),
      "Each of the contest's nets takes under 10 s.",
    ),
  ],
};
