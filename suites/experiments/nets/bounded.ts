import type { Experiment } from '../experiment.ts';
import { SATURATION } from '../sources.ts';
import {
  listInstances,
  publishedTimeViews,
  rankingClaims,
  stateFigures,
  table,
  timeViews,
} from './published-table.ts';
import { type QuickRows, quickSetup } from './quick-rows.ts';

const SOURCE = `${SATURATION}, Fig. 25`;
const VARIANTS = ['bfs', 'evplus-exact', 'evplus-approx'];

const ROWS = [
  { instance: 'phils:100', states: '2.13e59', explored: '4.96e62', seconds: [0.85, 6.38, 0.1] },
  { instance: 'phils:200', states: '1.16e86', explored: '2.46e125', seconds: [2.63, 22.32, 0.2] },
  { instance: 'phils:300', states: '1.18e101', explored: '1.22e188', seconds: [5.6, 42.54, 0.31] },
  { instance: 'robin:100', states: '1.25e18', explored: '8.11e20', seconds: [2.44, 2.34, 0.12] },
  { instance: 'robin:200', states: '2.65e35', explored: '7.62e40', seconds: [37.72, 35.06, 1.05] },
  { instance: 'robin:300', states: '5.61e52', explored: '9.64e60', seconds: [192.53, 187.83, 3.98] },
  { instance: 'fms-gspn:10', states: '2.20e7', explored: '2.53e7', seconds: [0.57, 1.55, 0.22] },
  { instance: 'fms-gspn:15', states: '1.32e8', explored: '7.24e8', seconds: [1.93, 28.59, 0.9] },
  { instance: 'fms-gspn:20', states: '2.06e8', explored: '8.82e9', seconds: [4.27, 414.29, 2.55] },
  { instance: 'slot:20', states: '1.57e14', explored: '1.58e20', seconds: [0.1, 7.3, 0.19] },
  { instance: 'slot:25', states: '1.93e16', explored: '2.41e25', seconds: [0.13, 28.17, 0.26] },
  { instance: 'slot:30', states: '1.14e18', explored: '3.69e30', seconds: [0.16, 79.26, 0.34] },
  { instance: 'kanban:11', states: '7.35e8', explored: '2.43e9', seconds: [1.52, 0.74, 0.23] },
  { instance: 'kanban:12', states: '1.05e9', explored: '5.51e9', seconds: [2.51, 1.11, 0.34] },
  { instance: 'kanban:13', states: '1.42e9', explored: '1.18e10', seconds: [3.45, 1.57, 0.53] },
  { instance: 'leader-a:7', states: '7.34e6', explored: '2.38e7', seconds: [0.94, 90.03, 18.54] },
  { instance: 'leader-a:8', states: '4.73e7', explored: '3.04e8', seconds: [1.97, 1342.46, 143.67] },
  { instance: 'leader-a:9', states: '3.11e8', explored: '3.87e9', seconds: [4.15, undefined, 1853.66] },
  { instance: 'counter:100', states: '1.02e3', explored: '2.04e3', seconds: [0.32, 0.01, 0.02] },
  { instance: 'counter:200', states: '1.04e6', explored: '2.09e6', seconds: [745.8, 3.31, 0.06] },
  { instance: 'counter:300', explored: '2.14e9', seconds: [undefined, undefined, 0.18] },
  { instance: 'queens:13', states: '3.86e4', explored: '3.86e4', seconds: [0.06, 0.2, 0.15] },
  { instance: 'queens:14', states: '6.52e4', explored: '6.52e4', seconds: [0.07, 0.35, 0.25] },
  { instance: 'queens:15', states: '1.05e5', explored: '1.05e5', seconds: [0.1, 0.58, 0.42] },
];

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

const INSTANCES = { smoke: ['robin:5'], paper: listInstances(ROWS) };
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
    'counter:200': SATURATING,
    'queens:13': VARIANTS,
  },
  tooSlow: { 'phils:100': ['bfs', 'evplus-exact'], 'robin:100': ['bfs'], 'counter:200': ['bfs'] },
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
      ? quickSetup(ROWS, QUICK, questionOn)
      : {
          grids: INSTANCES[scale].map((instance) => ({
            ...questionOn(instance),
            instances: [instance],
            variants: VARIANTS,
          })),
        },
  views: [
    ...timeViews,
    ...publishedTimeViews(
      ROWS,
      VARIANTS,
      [
        ['bfs', 'evplus-approx'],
        ['evplus-exact', 'evplus-approx'],
      ],
      SOURCE,
    ),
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
    ...stateFigures(ROWS, SOURCE, 'answer.statesWithinBound'),
    ...ROWS.map(({ instance, explored }) => ({
      label: `markings of ${instance} that the approximate method explores`,
      source: SOURCE,
      of: { instances: [instance], variants: ['evplus-approx'] },
      metric: 'exploredMarkings',
      value: explored,
      ...(instance.startsWith('slot') && {
        cause:
          'Our method leaves edge values above the bound when it merges nodes, and so explores more than the paper prescribes.',
      }),
    })),
  ],
  claims: [
    ...rankingClaims(ROWS, VARIANTS, ['evplus-exact', 'evplus-approx'], SOURCE),
    ...rankingClaims(ROWS, VARIANTS, ['bfs', 'evplus-approx'], SOURCE),
    ...rankingClaims(ROWS, VARIANTS, ['evplus-exact', 'bfs'], SOURCE),
  ],
};
