import type { Experiment, Setup } from '../experiment.ts';
import { SATURATION } from '../sources.ts';
import {
  answerTable,
  distanceFigures,
  listInstances,
  publishedTimeViews,
  rankingClaims,
  stateFigures,
  table,
  timeViews,
} from './published-table.ts';
import { type QuickRows, quickSetup } from './quick-rows.ts';

const SOURCE = `${SATURATION}, Fig. 23`;
const VARIANTS = ['evplus-saturation', 'evplus-bfs', 'forest-bfs'];

/** The distances of the counter are 2^N - 1, where our copy of the paper has 10^N - 1. */
const ROWS = [
  { instance: 'phils:100', states: '4.96e62', distance: 200, seconds: [0.01, 1.33, 1.13] },
  { instance: 'phils:200', states: '2.46e125', distance: 400, seconds: [0.02, 21.6, 20.07] },
  { instance: 'phils:500', states: '3.03e313', distance: 1000, seconds: [0.05] },
  { instance: 'robin:50', states: '1.26e17', distance: 394, seconds: [0.01, 2.04, 1.88] },
  { instance: 'robin:100', states: '2.85e32', distance: 794, seconds: [0.05, 33.53, 31.76] },
  { instance: 'robin:150', states: '4.81e47', distance: 1194, seconds: [0.1, 174.57, 168.34] },
  { instance: 'fms-gspn:10', states: '2.53e7', distance: 80, seconds: [0.02, 0.82, 0.77] },
  { instance: 'fms-gspn:15', states: '7.24e8', distance: 120, seconds: [0.06, 5.49, 5] },
  { instance: 'fms-gspn:20', states: '8.83e9', distance: 160, seconds: [0.17, 24.56, 24.08] },
  { instance: 'slot:10', states: '8.29e9', distance: 114, seconds: [0.04, 0.44, 0.39] },
  { instance: 'slot:20', states: '2.73e20', distance: 379, seconds: [0.34, 30.12, 28.49] },
  { instance: 'slot:30', states: '1.03e31', distance: 794, seconds: [1.41, 2576.32, 2336.05] },
  { instance: 'kanban:20', states: '8.05e11', distance: 280, seconds: [0.85, 3.26, 2.92] },
  { instance: 'kanban:30', states: '4.98e13', distance: 420, seconds: [6.71, 28.63, 26.99] },
  { instance: 'kanban:40', states: '9.94e14', distance: 560, seconds: [38.84, 180.23, 162.43] },
  { instance: 'leader-a:6', states: '1.89e6', distance: 93, seconds: [2.64, 1.59, 1.16] },
  { instance: 'leader-a:7', states: '2.39e7', distance: 115, seconds: [16.88, 8.63, 6.29] },
  { instance: 'leader-a:8', states: '3.04e8', distance: 139, seconds: [122.38, 69.03, 52.72] },
  { instance: 'counter:10', states: '1.02e3', distance: 1023, seconds: [0, 0.01, 0.01] },
  { instance: 'counter:20', states: '1.04e6', distance: 1048575, seconds: [0, 400.42, 95.13] },
  { instance: 'counter:30', states: '1.07e9', distance: 1073741823, seconds: [0] },
  { instance: 'queens:12', states: '8.56e5', distance: 12, seconds: [3.75, 3.77, 2.77] },
  { instance: 'queens:13', states: '4.67e6', distance: 13, seconds: [21.57, 21.53, 16.59] },
  { instance: 'queens:14', states: '2.73e7', distance: 14, seconds: [127.69, 130.78, 102.06] },
];

const INSTANCES = {
  smoke: ['leader-a:3', 'counter:6'],
  paper: listInstances(ROWS),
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
        ? quickSetup(ROWS, QUICK, () => ({ task: 'distance' }))
        : { grids: [{ task: 'distance', instances: INSTANCES[scale], variants: VARIANTS }] };
    return {
      grids: [...grids, { task: 'distance', instances: ['counter:70'], variants: ['evplus-saturation'] }],
      timed,
    };
  },
  views: [
    ...timeViews,
    ...publishedTimeViews(
      ROWS,
      VARIANTS,
      [
        ['evplus-bfs', 'evplus-saturation'],
        ['forest-bfs', 'evplus-saturation'],
      ],
      SOURCE,
    ),
    table('final', 'The distance function', 'finalBytes'),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    answerTable('evplus-saturation', 'Markings and greatest distance', 'states', 'maxDistance'),
  ],
  figures: [...stateFigures(ROWS, SOURCE), ...distanceFigures(ROWS, SOURCE)],
  claims: [
    ...rankingClaims(ROWS, VARIANTS, ['evplus-bfs', 'evplus-saturation'], SOURCE),
    ...rankingClaims(ROWS, VARIANTS, ['evplus-saturation', 'forest-bfs'], SOURCE),
    {
      text: 'Except on queens, the EV+MDD is smaller than the forest of MDDs.',
      source: SOURCE,
      metric: 'finalBytes',
      of: {
        instances: listInstances(ROWS).filter((row) => !row.startsWith('queens')),
        variants: ['evplus-saturation'],
      },
      to: { variants: ['forest-bfs'] },
      atMost: 1,
    },
  ],
};
