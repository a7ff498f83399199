import type { Experiment, Setup } from '../experiment.ts';
import { type Column, grouped, supporting, variantColumn, variantColumns } from '../reprint.ts';
import { SATURATION } from '../sources.ts';
import {
  columnFigures,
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
import { answerTable, table, timeViews } from './views.ts';

const SOURCE = `${SATURATION}, Fig. 23`;
const HEADINGS = { 'evplus-saturation': 'Es', 'evplus-bfs': 'Eb', 'forest-bfs': 'Mb' };
const VARIANTS = Object.keys(HEADINGS);
const DISTANCE: Column = { heading: 'dmax', of: {}, metric: 'answer.maxDistance' };
const MISPRINT =
  'A misprint of 2^N − 1 as 10^N − 1: no distance can reach the number of markings, which the same row gives as 2^N.';

const TABLE: PublishedTable = {
  source: SOURCE,
  title: 'the distance function',
  columns: [
    MARKINGS,
    DISTANCE,
    ...grouped('time', ...variantColumns(HEADINGS, 'seconds')),
    ...grouped(
      'final memory',
      { heading: 'Es, Eb', of: { variants: ['evplus-saturation', 'evplus-bfs'] }, metric: 'finalBytes' },
      variantColumn('Mb', 'forest-bfs', 'finalBytes'),
    ),
    ...grouped('peak memory', ...variantColumns(HEADINGS, 'peakBytes')),
  ],
  rows: [
    'phils:100 4.96e62 200 0.01 1.33 1.13 0.06 4.20 0.25 36.60 24.31',
    'phils:200 2.46e125 400 0.02 21.60 20.07 0.11 17.10 0.44 117.14 70.86',
    'phils:500 3.03e313 1000 0.05 – – 0.28 – 0.92 – –',
    'robin:50 1.26e17 394 0.01 2.04 1.88 0.12 2.78 1.33 34.06 25.06',
    'robin:100 2.85e32 794 0.05 33.53 31.76 0.43 16.91 7.36 307.14 257.29',
    'robin:150 4.81e47 1194 0.10 174.57 168.34 0.93 50.99 23.20 1206.50 1056.45',
    'fms-gspn:10 2.53e7 80 0.02 0.82 0.77 0.03 0.73 0.71 19.89 17.56',
    'fms-gspn:15 7.24e8 120 0.06 5.49 5.00 0.06 2.24 1.55 57.05 49.23',
    'fms-gspn:20 8.83e9 160 0.17 24.56 24.08 0.10 5.22 3.24 118.53 102.65',
    'slot:10 8.29e9 114 0.04 0.44 0.39 0.03 0.87 0.53 11.75 8.74',
    'slot:20 2.73e20 379 0.34 30.12 28.49 0.17 15.95 3.73 120.93 66.42',
    'slot:30 1.03e31 794 1.41 2576.32 2336.05 0.45 92.56 12.50 703.54 388.75',
    'kanban:20 8.05e11 280 0.85 3.26 2.92 0.10 9.32 4.26 75.94 49.57',
    'kanban:30 4.98e13 420 6.71 28.63 26.99 0.29 43.27 18.65 291.22 176.74',
    'kanban:40 9.94e14 560 38.84 180.23 162.43 0.66 130.92 43.78 836.24 452.74',
    'leader-a:6 1.89e6 93 2.64 1.59 1.16 0.85 3.31 13.36 32.12 15.65',
    'leader-a:7 2.39e7 115 16.88 8.63 6.29 2.56 10.79 41.36 96.01 39.08',
    'leader-a:8 3.04e8 139 122.38 69.03 52.72 6.99 31.29 126.79 270.43 91.23',
    'counter:10 1.02e3 10^10−1 0.00 0.01 0.01 0.00 0.11 0.03 0.70 0.39',
    'counter:20 1.04e6 10^20−1 0.00 400.42 95.13 0.00 112.00 0.04 510.09 183.41',
    'counter:30 1.07e9 10^30−1 0.00 – – 0.00 – 0.04 – –',
    'queens:12 8.56e5 12 3.75 3.77 2.77 23.54 20.77 71.84 95.07 63.69',
    'queens:13 4.67e6 13 21.57 21.53 16.59 112.61 99.46 340.26 452.85 309.37',
    'queens:14 2.73e7 14 127.69 130.78 102.06 572.20 505.74 1737.16 2308.17 1577.99',
  ],
  notes: ['Es, Eb and Mb are evplus-saturation, evplus-bfs and forest-bfs.', MEGABYTES],
};

const INSTANCES = {
  smoke: ['leader-a:3', 'counter:6'],
  paper: listInstances(TABLE),
};
const BOTH_WAYS = ['evplus-saturation', 'evplus-bfs'];
const QUICK: QuickRows = {
  exact: {
    'evplus-saturation': 'phils:500 robin:150 fms-gspn:20 slot:30 kanban:40 leader-a:8 counter:30 queens:12',
    'forest-bfs': 'robin:50 fms-gspn:10 slot:10 counter:10',
  },
  timed: {
    'phils:100': ['evplus-saturation'],
    'robin:50': BOTH_WAYS,
    'fms-gspn:10': BOTH_WAYS,
    'slot:10': BOTH_WAYS,
  },
  tooSlow: { 'phils:100': ['evplus-bfs'] },
};

export const distances: Experiment = {
  name: 'net-distances',
  title: 'The distance function',
  caption:
    'The distance of every marking, by saturation of an EV+MDD, and by breadth-first layers that go into an EV+MDD or stay apart. Only saturation tries counter:70, whose distances pass 2^53.',
  setup(scale) {
    const { grids, timed }: Setup =
      scale === 'quick'
        ? quickSetup(TABLE, QUICK, () => ({ task: 'distance' }))
        : { grids: [{ task: 'distance', instances: INSTANCES[scale], variants: VARIANTS }] };
    return {
      grids: [...grids, { task: 'distance', instances: ['counter:70'], variants: ['evplus-saturation'] }],
      timed,
    };
  },
  views: [
    ...timeViews,
    ratioView(TABLE, ['evplus-bfs', 'evplus-saturation'], ['forest-bfs', 'evplus-saturation']),
    reprintView(TABLE),
    table('final', 'The distance function', 'finalBytes'),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    answerTable('evplus-saturation', 'Markings and greatest distance', 'states', 'maxDistance'),
  ],
  figures: [
    ...stateFigures(TABLE),
    ...columnFigures(TABLE, DISTANCE, (instance) => ({
      label: `greatest distance in ${instance}`,
      cause: instance.startsWith('counter') ? MISPRINT : undefined,
    })),
  ],
  claims: [
    ...supporting(
      'Saturation finds distances faster than breadth-first search.',
      ...rankingClaims(TABLE, ['evplus-bfs', 'evplus-saturation']),
    ),
    ...rankingClaims(TABLE, ['evplus-saturation', 'forest-bfs'], {
      'leader-a': {
        note: 'The paper names this net as an exception to the lead of saturation, and our saturation leads here too. On leader-a:6 it takes a quarter of the steps of breadth-first search.',
      },
    }),
    {
      text: 'Except on queens, the EV+MDD is smaller than the forest of MDDs.',
      source: SOURCE,
      metric: 'finalBytes',
      of: {
        instances: listInstances(TABLE).filter((row) => !row.startsWith('queens')),
        variants: ['evplus-saturation'],
      },
      to: { variants: ['forest-bfs'] },
      atMost: 1,
    },
  ],
};
