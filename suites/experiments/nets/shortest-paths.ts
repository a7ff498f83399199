import type { Experiment } from '../experiment.ts';
import type { Figure } from '../presentation.ts';
import { SHORTEST_PATHS } from '../sources.ts';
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

const SOURCE = `${SHORTEST_PATHS}, Table 1`;
const VARIANTS = ['evplus-saturation', 'evplus-bfs', 'forest-bfs', 'mtmdd-saturation', 'mtmdd-bfs'];

/** `nodes` holds the final node counts, in the order of `DIAGRAMS`. */
const ROWS = [
  {
    instance: 'phils:5',
    states: '1.3e3',
    distance: 10,
    seconds: [0, 0.01, 0.01, 0.01, 0.03],
    nodes: [11, 83, 38],
  },
  {
    instance: 'phils:10',
    states: '1.9e6',
    distance: 20,
    seconds: [0.01, 0.06, 0.05, 0.12, 0.46],
    nodes: [21, 255, 170],
  },
  {
    instance: 'phils:20',
    states: '3.5e12',
    distance: 40,
    seconds: [0.01, 0.34, 0.28, 1.64, 9],
    nodes: [46, 1100, 740],
  },
  {
    instance: 'phils:25',
    states: '4.7e15',
    distance: 50,
    seconds: [0.01, 0.59, 0.47, 4.09, 26.08],
    nodes: [61, 1893, 1178],
  },
  {
    instance: 'phils:30',
    states: '6.4e18',
    distance: 60,
    seconds: [0.02, 0.86, 0.7, 7.39, 56.8],
    nodes: [71, 2545, 1710],
  },
  { instance: 'phils:1000', states: '9.2e626', distance: 2000, seconds: [0.48], nodes: [2496] },
  {
    instance: 'kanban:3',
    states: '5.8e4',
    distance: 42,
    seconds: [0.01, 0.02, 0.02, 0.04, 0.17],
    nodes: [7, 180, 68],
  },
  {
    instance: 'kanban:5',
    states: '2.5e6',
    distance: 70,
    seconds: [0.02, 0.14, 0.12, 0.24, 1.55],
    nodes: [9, 444, 133],
  },
  {
    instance: 'kanban:7',
    states: '4.2e7',
    distance: 98,
    seconds: [0.04, 0.51, 0.42, 0.94, 7.79],
    nodes: [11, 848, 218],
  },
  {
    instance: 'kanban:10',
    states: '1.0e9',
    distance: 140,
    seconds: [0.16, 2.1, 1.68, 4.68, 48.86],
    nodes: [14, 1673, 383],
  },
  {
    instance: 'kanban:12',
    states: '5.5e9',
    distance: 168,
    seconds: [0.34, 4.34, 3.45, 11.08, 129.46],
    nodes: [16, 2368, 518],
  },
  { instance: 'kanban:50', states: '1.0e16', distance: 700, seconds: [179.48], nodes: [58] },
  {
    instance: 'fms-pt:3',
    states: '4.9e4',
    distance: 42,
    seconds: [0, 0.12, 0.09, 0.26, 1.58],
    nodes: [88, 1925, 1191],
  },
  {
    instance: 'fms-pt:5',
    states: '2.9e6',
    distance: 70,
    seconds: [0.01, 0.42, 0.34, 0.88, 11.78],
    nodes: [149, 5640, 2989],
  },
  {
    instance: 'fms-pt:7',
    states: '6.6e7',
    distance: 98,
    seconds: [0.02, 1.05, 0.85, 2.08, 65.32],
    nodes: [222, 12070, 5739],
  },
  {
    instance: 'fms-pt:10',
    states: '2.5e9',
    distance: 140,
    seconds: [0.04, 2.96, 2.4, 5.79, 608.92],
    nodes: [354, 28225, 11894],
  },
  { instance: 'fms-pt:140', states: '2.0e23', distance: 1960, seconds: [20.03], nodes: [32012] },
  {
    instance: 'robin:10',
    states: '2.3e4',
    distance: 74,
    seconds: [0.01, 0.06, 0.05, 0.22, 0.5],
    nodes: [92, 1038, 1123],
  },
  {
    instance: 'robin:15',
    states: '1.1e6',
    distance: 114,
    seconds: [0.01, 0.15, 0.14, 1, 2.93],
    nodes: [177, 2578, 3136],
  },
  {
    instance: 'robin:20',
    states: '4.7e7',
    distance: 154,
    seconds: [0.02, 0.32, 0.31, 3.1, 12.62],
    nodes: [287, 4968, 6619],
  },
  {
    instance: 'robin:25',
    states: '1.8e9',
    distance: 194,
    seconds: [0.03, 0.59, 0.54, 7.89, 52.29],
    nodes: [422, 8333, 11947],
  },
  {
    instance: 'robin:30',
    states: '7.2e10',
    distance: 234,
    seconds: [0.05, 0.95, 0.89, 16.04, 224.83],
    nodes: [582, 12798, 19495],
  },
  { instance: 'robin:200', states: '7.2e62', distance: 1594, seconds: [1.63], nodes: [20897] },
];

const DIAGRAMS = [
  {
    name: 'EV+MDD',
    variants: ['evplus-saturation', 'evplus-bfs'],
    note: 'The cause is not known. The paper gives neither the arcs of its nets nor the order of their levels.',
  },
  {
    name: 'MDD forest',
    variants: ['forest-bfs'],
    note: 'Ours counts the sets at each exact distance, sharing their nodes. The paper does not say what it counts.',
  },
  {
    name: 'MTMDD',
    variants: ['mtmdd-saturation', 'mtmdd-bfs'],
    note: 'Ours counts neither terminals nor nodes that lead only to infinity. The paper does not say what it counts.',
  },
];

const nodeFigures = ROWS.flatMap(({ instance, nodes }) =>
  nodes.map((value, at): Figure => {
    const { name, variants, note } = DIAGRAMS[at];
    const of = { instances: [instance], variants };
    return { label: `${name} nodes of ${instance}`, source: SOURCE, of, metric: 'finalNodes', value, note };
  }),
);

const [finished, saturated] = [true, false].map((all) =>
  listInstances(ROWS.filter(({ seconds }) => (seconds.length === VARIANTS.length) === all)),
);
const INSTANCES = {
  smoke: [['kanban:2', 'fms-pt:2'], []],
  paper: [finished, saturated],
};
const ALL_FIVE = 'phils:30 kanban:12 fms-pt:10 robin:30';
const RANKED = VARIANTS.filter((variant) => variant !== 'forest-bfs');
const QUICK: QuickRows = {
  exact: {
    'evplus-saturation': 'phils:1000 kanban:12 fms-pt:140 robin:200',
    'forest-bfs': ALL_FIVE,
    'mtmdd-saturation': ALL_FIVE,
  },
  timed: { 'phils:25': RANKED, 'kanban:10': RANKED, 'fms-pt:10': RANKED, 'robin:25': RANKED },
};

export const shortestPaths: Experiment = {
  name: 'shortest-paths',
  title: 'Five ways to the distance function',
  caption:
    "EV+MDDs, a forest of MDDs and MTMDDs (the paper's ADDs), built by saturation or breadth first. As in the paper, only evplus-saturation takes the largest size of each net.",
  setup: (scale) =>
    scale === 'quick'
      ? quickSetup(ROWS, QUICK, () => ({ task: 'distance' }))
      : {
          grids: [
            { task: 'distance', instances: INSTANCES[scale][0], variants: VARIANTS },
            { task: 'distance', instances: INSTANCES[scale][1], variants: ['evplus-saturation'] },
          ],
        },
  views: [
    ...timeViews,
    ...publishedTimeViews(
      ROWS,
      VARIANTS,
      VARIANTS.slice(1).map((variant) => [variant, 'evplus-saturation']),
      SOURCE,
    ),
    table('nodes', 'Final nodes', 'finalNodes'),
    table('peak-nodes', 'Peak nodes', 'peakNodes'),
    answerTable('evplus-saturation', 'Markings and greatest distance', 'states', 'maxDistance'),
  ],
  figures: [...stateFigures(ROWS, SOURCE), ...distanceFigures(ROWS, SOURCE), ...nodeFigures],
  claims: [
    ...rankingClaims(ROWS, VARIANTS, ['evplus-bfs', 'evplus-saturation'], SOURCE),
    ...rankingClaims(ROWS, VARIANTS, ['mtmdd-bfs', 'mtmdd-saturation'], SOURCE),
    // The paper also ranks its breadth-first methods. Ours share one search and differ only in how they store
    // its layers, so they are no test of that ranking.
    ...[
      ['finalNodes', 'No diagram of the distances has fewer nodes than the EV+MDD.'],
      ['peakNodes', 'evplus-saturation has the lowest peak of nodes.'],
    ].map(([metric, text]) => ({
      text,
      source: SOURCE,
      metric,
      of: { instances: listInstances(ROWS), variants: ['evplus-saturation'] },
      to: { variants: VARIANTS },
      atMost: 1,
    })),
  ],
};
