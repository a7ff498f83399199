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

const SOURCE = `${SATURATION}, Fig. 9`;
const VARIANTS = ['bfs', 'all-bfs', 'chaining', 'all-chaining'];

const ROWS = [
  { instance: 'phils:50', states: '2.22e31', seconds: [4.26, 3.52, 0.18, 0.08] },
  { instance: 'phils:100', states: '4.96e62', seconds: [61.01, 50.49, 1.04, 0.34] },
  { instance: 'phils:200', states: '2.46e125', seconds: [1550.86, 1177.16, 5.62, 2.31] },
  { instance: 'robin:50', states: '1.26e17', seconds: [24.41, 34.55, 0.43, 0.34] },
  { instance: 'robin:60', states: '1.55e20', seconds: [51.17, 72.41, 0.74, 0.69] },
  { instance: 'robin:70', states: '1.85e23', seconds: [101.45, 138.93, 1.2, 1.14] },
  { instance: 'fms-gspn:15', states: '7.24e8', seconds: [9.49, 4.12, 1.35, 0.8] },
  { instance: 'fms-gspn:20', states: '8.83e9', seconds: [37.13, 14, 4.35, 2.26] },
  { instance: 'fms-gspn:30', states: '3.43e11', seconds: [501.26, 94.14, 16.41, 10.02] },
  { instance: 'slot:20', states: '2.73e20', seconds: [12.81, 12.82, 12.78, 12.81] },
  { instance: 'slot:30', states: '1.03e31', seconds: [93.23, 92.33, 93.18, 93.07] },
  { instance: 'slot:40', states: '4.15e41', seconds: [504.23, 504.62, 490.25, 473.1] },
  { instance: 'kanban:20', states: '8.05e11', seconds: [4.63, 4.52, 0.92, 0.85] },
  { instance: 'kanban:30', states: '4.98e13', seconds: [28.78, 27.45, 5.96, 5.72] },
  { instance: 'kanban:40', states: '9.94e14', seconds: [124.92, 130.47, 28.48, 43.45] },
  { instance: 'leader-a:6', states: '1.89e6', seconds: [7.9, 15.29, 7.86, 6.79] },
  { instance: 'leader-a:7', states: '2.39e7', seconds: [37.59, 75.16, 40.23, 35.62] },
  { instance: 'leader-a:8', states: '3.04e8', seconds: [175.88, 558.51, 200.84, 171.32] },
  { instance: 'counter:10', states: '1.02e3', seconds: [0.01, 0.04, 0.01, 0.01] },
  { instance: 'counter:15', states: '3.27e4', seconds: [2.29, 5.84, 1.5, 2.38] },
  { instance: 'counter:20', states: '1.04e6', seconds: [652.15, 447.09, 192.11, 204.36] },
  { instance: 'queens:10', states: '3.55e4', seconds: [0.68, 0.68, 0.68, 0.68] },
  { instance: 'queens:12', states: '8.56e5', seconds: [23.63, 23.64, 23.62, 23.61] },
  { instance: 'queens:14', states: '2.73e7', seconds: [1096.51, 1097.97, 1094.58, 1093.75] },
];

const INSTANCES = {
  smoke: ['robin:4', 'queens:5'],
  paper: listInstances(ROWS),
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
    if (scale !== 'quick')
      return { grids: [{ task: 'reach', instances: INSTANCES[scale], variants: VARIANTS }] };
    const { grids, timed } = quickSetup(ROWS, QUICK, () => ({ task: 'reach' }));
    return {
      grids: [{ task: 'reach', instances: ['counter:10', 'queens:10'], variants: VARIANTS }, ...grids],
      timed,
    };
  },
  views: [
    ...timeViews,
    ...publishedTimeViews(
      ROWS,
      VARIANTS,
      [
        ['bfs', 'all-chaining'],
        ['all-bfs', 'all-chaining'],
        ['chaining', 'all-chaining'],
      ],
      SOURCE,
    ),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    table('rounds', 'Rounds', 'iterations'),
    {
      ...table('final', 'The reachable set', 'answer.states', 'finalNodes', 'finalBytes'),
      where: { variants: ['all-chaining', 'saturation'] },
    },
  ],
  figures: stateFigures(ROWS, SOURCE),
  claims: [
    ...rankingClaims(ROWS, VARIANTS, ['bfs', 'chaining'], SOURCE),
    ...rankingClaims(ROWS, VARIANTS, ['all-bfs', 'all-chaining'], SOURCE),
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
      of: { instances: listInstances(ROWS), variants: ['all-chaining'] },
      to: { variants: VARIANTS },
      atMost: 1.6,
    },
  ],
};
