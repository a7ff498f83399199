import type { Experiment } from '../experiment.ts';
import { atSizes, steps } from '../sizes.ts';
import { HORN_RESOLUTION } from '../sources.ts';

const GRIDS = {
  smoke: { sizes: [10], seeds: [1, 2] },
  quick: { sizes: [8, 12, 16], seeds: [1, 2, 3] },
  paper: { sizes: [...steps(8, 40, 4), 60, 80, 120, 160], seeds: [1, 2, 3, 4] },
};

export const hornResolution: Experiment = {
  name: 'horn-resolution',
  title: 'Horn programs as BDDs',
  caption:
    'Three ways to prove a query on BDDs, against forward chaining, on random programs. The paper prints no measurements.',
  setup: (scale) => ({
    grids: [{ instances: atSizes('random-horn', GRIDS[scale].sizes), options: { seed: GRIDS[scale].seeds } }],
    ...(scale === 'paper' && { timeoutSeconds: 60 }),
  }),
  views: [
    { kind: 'scaling', name: 'time', title: 'Time', metric: 'seconds' },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'peak-nodes',
      title: 'Peak nodes',
      where: { variants: ['bdd-sld', 'bdd-nonlinear', 'bdd-conjoin'] },
      metrics: ['peakNodes'],
    },
    {
      kind: 'table',
      name: 'goals',
      title: 'Goals',
      where: { variants: ['bdd-sld', 'bdd-nonlinear'] },
      metrics: ['goals'],
    },
  ],
  claims: [
    {
      thesis:
        'Horn clauses resolve on BDDs, and SLD resolution keeps them smaller than non-linear selection does.',
      text: 'Non-linear selection mostly leads to a larger BDD than SLD resolution.',
      source: `${HORN_RESOLUTION}, section 4.2.3`,
      metric: 'peakNodes',
      of: { variants: ['bdd-nonlinear'] },
      to: { variants: ['bdd-sld'] },
      over: 'median',
      atLeast: 1,
    },
  ],
};
