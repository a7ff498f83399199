import type { Experiment } from '../experiment.ts';
import { grouped, supporting, variantColumns } from '../reprint.ts';
import { SATURATION } from '../sources.ts';
import {
  listInstances,
  MARKINGS,
  MEGABYTES,
  type PublishedTable,
  rankingClaims,
  ratioView,
  reprintView,
  stateFigures,
} from './published-table.ts';
import { type QuickRows, quickSetup } from './quick-rows.ts';
import { table, timeViews } from './views.ts';

const SOURCE = `${SATURATION}, Fig. 9`;
const HEADINGS = { bfs: 'Bf', 'all-bfs': 'AllBf', chaining: 'Ch', 'all-chaining': 'AllCh' };
const VARIANTS = Object.keys(HEADINGS);

const TABLE: PublishedTable = {
  source: SOURCE,
  title: 'four ways to iterate to the reachable markings',
  columns: [
    MARKINGS,
    ...grouped('time', ...variantColumns(HEADINGS, 'seconds')),
    ...grouped('peak memory', ...variantColumns(HEADINGS, 'peakBytes')),
    { heading: 'final memory', of: {}, metric: 'finalBytes' },
  ],
  rows: [
    'phils:50 2.22e31 4.26 3.52 0.18 0.08 87.81 73.88 9.65 4.98 0.02',
    'phils:100 4.96e62 61.01 50.49 1.04 0.34 438.51 371.44 35.18 16.01 0.04',
    'phils:200 2.46e125 1550.86 1177.16 5.62 2.31 2795.03 2274.97 138.85 61.30 0.09',
    'robin:50 1.26e17 24.41 34.55 0.43 0.34 172.46 110.83 11.53 9.74 0.10',
    'robin:60 1.55e20 51.17 72.41 0.74 0.69 294.42 178.61 17.24 15.70 0.14',
    'robin:70 1.85e23 101.45 138.93 1.20 1.14 476.12 278.69 25.01 22.90 0.19',
    'fms-gspn:15 7.24e8 9.49 4.12 1.35 0.80 91.11 46.63 23.56 17.68 0.05',
    'fms-gspn:20 8.83e9 37.13 14.00 4.35 2.26 166.10 79.42 64.00 29.05 0.08',
    'fms-gspn:30 3.43e11 501.26 94.14 16.41 10.02 497.63 175.90 142.99 77.78 0.19',
    'slot:20 2.73e20 12.81 12.82 12.78 12.81 239.91 239.91 239.91 239.91 0.03',
    'slot:30 1.03e31 93.23 92.33 93.18 93.07 1140.41 1140.41 1140.41 1140.41 0.07',
    'slot:40 4.15e41 504.23 504.62 490.25 473.10 6272.78 6272.78 6272.78 6272.78 0.13',
    'kanban:20 8.05e11 4.63 4.52 0.92 0.85 89.10 81.12 60.37 53.38 0.07',
    'kanban:30 4.98e13 28.78 27.45 5.96 5.72 539.73 399.76 160.52 160.45 0.21',
    'kanban:40 9.94e14 124.92 130.47 28.48 43.45 1530.40 1098.08 527.80 482.77 0.47',
    'leader-a:6 1.89e6 7.90 15.29 7.86 6.79 73.25 75.66 81.93 57.64 0.32',
    'leader-a:7 2.39e7 37.59 75.16 40.23 35.62 201.83 130.37 254.89 156.12 0.81',
    'leader-a:8 3.04e8 175.88 558.51 200.84 171.32 516.79 201.75 692.89 259.06 1.82',
    'counter:10 1.02e3 0.01 0.04 0.01 0.01 0.71 1.72 0.79 0.67 0.00',
    'counter:15 3.27e4 2.29 5.84 1.50 2.38 22.73 5.17 12.14 6.80 0.00',
    'counter:20 1.04e6 652.15 447.09 192.11 204.36 795.92 9.33 212.35 15.28 0.00',
    'queens:10 3.55e4 0.68 0.68 0.68 0.68 10.39 10.48 10.40 10.39 1.13',
    'queens:12 8.56e5 23.63 23.64 23.62 23.61 220.33 220.54 220.35 220.35 20.77',
    'queens:14 2.73e7 1096.51 1097.97 1094.58 1093.75 7305.90 7306.30 7305.93 7305.94 505.73',
  ],
  notes: ['Bf, AllBf, Ch and AllCh are bfs, all-bfs, chaining and all-chaining.', MEGABYTES],
};

const INSTANCES = {
  smoke: ['robin:4', 'queens:5'],
  paper: listInstances(TABLE),
};
const [SEARCHING, CHAINING] = [VARIANTS.slice(0, 2), VARIANTS.slice(2)];
/** The number of markings is that of the net, so saturation finds it where these four are too slow. */
const QUICK: QuickRows = {
  exact: { saturation: 'phils:200 robin:70 fms-gspn:30 slot:40 kanban:40 leader-a:8 counter:20 queens:12' },
  timed: { 'phils:50': CHAINING, 'robin:50': CHAINING, 'fms-gspn:15': CHAINING },
  tooSlow: { 'phils:50': SEARCHING, 'robin:50': SEARCHING, 'fms-gspn:15': SEARCHING },
};

export const iterations: Experiment = {
  name: 'net-iterations',
  title: 'Breadth-first search and chaining',
  caption:
    'Four ways to iterate to the reachable markings of a Petri net: from the frontier or from all that is known, with chaining or without.',
  setup(scale) {
    if (scale !== 'quick') {
      const variants = scale === 'paper' ? [...VARIANTS, 'saturation'] : VARIANTS;
      return { grids: [{ task: 'reach', instances: INSTANCES[scale], variants }] };
    }
    const { grids, timed } = quickSetup(TABLE, QUICK, () => ({ task: 'reach' }));
    return {
      grids: [{ task: 'reach', instances: ['counter:10', 'queens:10'], variants: VARIANTS }, ...grids],
      timed,
    };
  },
  views: [
    ...timeViews,
    ratioView(TABLE, ['bfs', 'all-chaining'], ['all-bfs', 'all-chaining'], ['chaining', 'all-chaining']),
    reprintView(TABLE),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    table('rounds', 'Rounds', 'iterations'),
    {
      ...table('final', 'The reachable set', 'answer.states', 'finalNodes', 'finalBytes'),
      where: { variants: ['all-chaining', 'saturation'] },
    },
  ],
  figures: stateFigures(TABLE),
  claims: [
    ...supporting(
      'Chaining is faster than breadth-first search.',
      ...rankingClaims(TABLE, ['bfs', 'chaining']),
      ...rankingClaims(TABLE, ['all-bfs', 'all-chaining']),
    ),
    {
      text: 'Chaining never takes more rounds than breadth-first search.',
      source: `${SATURATION}, section 2.7`,
      metric: 'iterations',
      of: { variants: ['chaining', 'all-chaining'] },
      to: { variants: ['bfs', 'all-bfs'] },
      atMost: 1,
    },
    {
      text: 'all-chaining is a consistently good choice: never more than 1.6 times as slow as the best, as in the paper.',
      source: SOURCE,
      metric: 'seconds',
      of: { instances: listInstances(TABLE), variants: ['all-chaining'] },
      to: { variants: VARIANTS },
      atMost: 1.6,
    },
  ],
};
