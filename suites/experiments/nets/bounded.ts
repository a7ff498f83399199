import type { Experiment } from '../experiment.ts';
import { type Column, grouped, variantColumn } from '../reprint.ts';
import { SATURATION } from '../sources.ts';
import {
  columnFigures,
  listInstances,
  MEGABYTES,
  type PublishedTable,
  rankingClaims,
  ratioView,
  reprintView,
} from './published-table.ts';
import { type QuickRows, quickSetup, rowGrid } from './quick-rows.ts';
import { table, timeViews } from './views.ts';

const VARIANTS = ['bfs', 'evplus-exact', 'evplus-approx'];
const WITHIN: Column = { heading: 'markings', of: {}, metric: 'answer.statesWithinBound' };
const EXPLORED = variantColumn('markings', 'evplus-approx', 'exploredMarkings');
const costs = (variant: string) => [
  variantColumn('time', variant, 'seconds'),
  variantColumn('memory', variant, 'peakBytes'),
];

const TABLE: PublishedTable = {
  source: `${SATURATION}, Fig. 25`,
  title: 'bounded search',
  columns: [
    ...grouped('BFS', WITHIN, ...costs('bfs')),
    ...grouped('EVMDD-Exact', ...costs('evplus-exact')),
    ...grouped('EVMDD-Approx', EXPLORED, ...costs('evplus-approx')),
  ],
  rows: [
    'phils:100 2.13e59 0.85 18.52 6.38 14.30 4.96e62 0.10 1.53',
    'phils:200 1.16e86 2.63 38.56 22.32 41.10 2.46e125 0.20 2.60',
    'phils:300 1.18e101 5.60 89.27 42.54 70.20 1.22e188 0.31 2.93',
    'robin:100 1.25e18 2.44 30.17 2.34 22.04 8.11e20 0.12 1.70',
    'robin:200 2.65e35 37.72 250.80 35.06 264.61 7.62e40 1.05 9.18',
    'robin:300 5.61e52 192.53 909.86 187.83 1091.43 9.64e60 3.98 28.09',
    'fms-gspn:10 2.20e7 0.57 5.63 1.55 9.45 2.53e7 0.22 1.98',
    'fms-gspn:15 1.32e8 1.93 11.24 28.59 28.52 7.24e8 0.90 4.27',
    'fms-gspn:20 2.06e8 4.27 19.40 414.29 44.47 8.82e9 2.55 4.28',
    'slot:20 1.57e14 0.10 3.65 7.30 7.49 1.58e20 0.19 1.14',
    'slot:25 1.93e16 0.13 4.98 28.17 10.31 2.41e25 0.26 1.50',
    'slot:30 1.14e18 0.16 6.12 79.26 12.63 3.69e30 0.34 2.12',
    'kanban:11 7.35e8 1.52 18.77 0.74 6.38 2.43e9 0.23 6.10',
    'kanban:12 1.05e9 2.51 29.70 1.11 9.30 5.51e9 0.34 9.13',
    'kanban:13 1.42e9 3.45 25.87 1.57 11.79 1.18e10 0.53 12.09',
    'leader-a:7 7.34e6 0.94 6.02 90.03 70.55 2.38e7 18.54 22.33',
    'leader-a:8 4.73e7 1.97 6.91 1342.46 204.01 3.04e8 143.67 72.37',
    'leader-a:9 3.11e8 4.15 8.28 – – 3.87e9 1853.66 243.89',
    'counter:100 1.02e3 0.32 13.39 0.01 0.12 2.04e3 0.02 0.07',
    'counter:200 1.04e6 745.80 107.62 3.31 36.96 2.09e6 0.06 0.11',
    'counter:300 – – – – – 2.14e9 0.18 0.14',
    'queens:13 3.86e4 0.06 1.18 0.20 2.40 3.86e4 0.15 1.80',
    'queens:14 6.52e4 0.07 1.73 0.35 3.58 6.52e4 0.25 2.97',
    'queens:15 1.05e5 0.10 2.58 0.58 5.59 1.05e5 0.42 4.45',
  ],
  notes: [
    'The bounds are 100 on phils and kanban, 2N on robin, 50 on fms and leader, 30 on slot, 2^(N/10) on counter and 5 on queens.',
    MEGABYTES,
  ],
};

const FIRING_ORDER =
  'Which markings beyond the bound this method meets depends on the order in which it fires the events, and the paper does not give its order.';

const BOUNDS: Readonly<Record<string, (size: number) => number>> = {
  phils: () => 100,
  robin: (size) => 2 * size,
  'fms-gspn': () => 50,
  slot: () => 30,
  kanban: () => 100,
  'leader-a': () => 50,
  counter: (size) => 2 ** (size / 10),
  queens: () => 5,
};

const INSTANCES = { smoke: ['robin:5'], paper: listInstances(TABLE) };
const SATURATING = ['evplus-exact', 'evplus-approx'];
const QUICK: QuickRows = {
  exact: {
    'evplus-approx': 'phils:300 robin:200 fms-gspn:20 slot:30 kanban:13 leader-a:7 counter:300 queens:15',
    bfs: 'leader-a:9',
  },
  timed: {
    'phils:100': ['evplus-approx'],
    'robin:100': SATURATING,
    'kanban:11': VARIANTS,
    'counter:200': ['evplus-approx'],
    'queens:13': VARIANTS,
  },
  tooSlow: { 'phils:100': ['bfs', 'evplus-exact'], 'counter:200': ['bfs'] },
};

function questionOn(instance: string) {
  const [family, size] = instance.split(':');
  return { task: 'bounded', options: { bound: BOUNDS[family](Number(size)) } };
}

export const boundedSearch: Experiment = {
  name: 'net-bounded',
  title: 'Bounded search',
  caption:
    "The markings within a number of firings, by breadth-first rounds, by saturation that cuts every path at the bound, and by saturation that cuts only single edges and so explores more. The bounds are the paper's.",
  setup: (scale) =>
    scale === 'quick'
      ? quickSetup(TABLE, QUICK, questionOn)
      : { grids: INSTANCES[scale].map((instance) => rowGrid(instance, VARIANTS, questionOn)) },
  views: [
    ...timeViews,
    ratioView(TABLE, ['bfs', 'evplus-approx'], ['evplus-exact', 'evplus-approx']),
    reprintView(TABLE),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    {
      ...table(
        'answers',
        'Markings within the bound, and explored',
        'answer.statesWithinBound',
        'exploredMarkings',
      ),
      where: { variants: ['evplus-approx'] },
    },
  ],
  figures: [
    ...columnFigures(TABLE, WITHIN, (instance) => ({ label: `markings of ${instance}` })),
    ...columnFigures(TABLE, EXPLORED, (instance) => ({
      label: `markings of ${instance} that the approximate method explores`,
      cause: /^(slot|leader)/.test(instance) ? FIRING_ORDER : undefined,
    })),
  ],
  claims: [
    ...rankingClaims(TABLE, ['evplus-exact', 'evplus-approx'], {
      counter: { note: 'On counter, nearly all the time of both methods goes into building the events.' },
    }),
    ...rankingClaims(TABLE, ['bfs', 'evplus-approx']),
    ...rankingClaims(TABLE, ['evplus-exact', 'bfs']),
  ],
};
