import type { Experiment } from '../experiment.ts';
import type { Claim, Figure } from '../presentation.ts';
import { type Column, grouped, supporting, variantColumn, variantColumns } from '../reprint.ts';
import { SHORTEST_PATHS } from '../sources.ts';
import {
  columnFigures,
  familyName,
  listInstances,
  MARKINGS,
  type PublishedTable,
  rankingClaims,
  ratioView,
  reprintView,
  stateFigures,
} from './published-table.ts';
import { type QuickRows, quickSetup } from './quick-rows.ts';
import { answerTable, table, timeViews } from './views.ts';

const SOURCE = `${SHORTEST_PATHS}, Table 1`;
const HEADINGS = {
  'evplus-saturation': 'Es',
  'evplus-bfs': 'Eb',
  'forest-bfs': 'Mb',
  'mtmdd-saturation': 'As',
  'mtmdd-bfs': 'Ab',
};
const VARIANTS = Object.keys(HEADINGS);

const EVPLUS: Column = {
  heading: 'Es, Eb',
  of: { variants: ['evplus-saturation', 'evplus-bfs'] },
  metric: 'finalNodes',
};
const FOREST = variantColumn('Mb', 'forest-bfs', 'finalNodes');
const MTMDD: Column = {
  heading: 'As, Ab',
  of: { variants: ['mtmdd-saturation', 'mtmdd-bfs'] },
  metric: 'finalNodes',
};

const TABLE: PublishedTable = {
  source: SOURCE,
  title: 'five ways to the distance function',
  columns: [
    MARKINGS,
    ...grouped('time', ...variantColumns(HEADINGS, 'seconds')),
    ...grouped('final nodes', EVPLUS, FOREST, MTMDD),
    ...grouped('peak nodes', ...variantColumns(HEADINGS, 'peakNodes')),
  ],
  rows: [
    'phils:5 1.3e3 0.00 0.01 0.01 0.01 0.03 11 83 38 11 155 172 48 434',
    'phils:10 1.9e6 0.01 0.06 0.05 0.12 0.46 21 255 170 21 605 644 238 4022',
    'phils:20 3.5e12 0.01 0.34 0.28 1.64 9.00 46 1100 740 46 2990 3079 1163 38942',
    'phils:25 4.7e15 0.01 0.59 0.47 4.09 26.08 61 1893 1178 61 5215 5334 1958 79674',
    'phils:30 6.4e18 0.02 0.86 0.70 7.39 56.80 71 2545 1710 71 7225 7364 2788 140262',
    'phils:1000 9.2e626 0.48 – – – – 2496 – – 2496 – – – –',
    'kanban:3 5.8e4 0.01 0.02 0.02 0.04 0.17 7 180 68 29 454 464 284 3133',
    'kanban:5 2.5e6 0.02 0.14 0.12 0.24 1.55 9 444 133 57 1132 1156 776 13241',
    'kanban:7 4.2e7 0.04 0.51 0.42 0.94 7.79 11 848 218 93 2112 2166 1600 35741',
    'kanban:10 1.0e9 0.16 2.10 1.68 4.68 48.86 14 1673 383 162 4041 4160 3616 98843',
    'kanban:12 5.5e9 0.34 4.34 3.45 11.08 129.46 16 2368 518 218 5633 5805 5585 165938',
    'kanban:50 1.0e16 179.48 – – – – 58 – – 2802 – – – –',
    'fms-pt:3 4.9e4 0.00 0.12 0.09 0.26 1.58 88 1925 1191 116 5002 5187 2075 37657',
    'fms-pt:5 2.9e6 0.01 0.42 0.34 0.88 11.78 149 5640 2989 211 15205 15693 4903 179577',
    'fms-pt:7 6.6e7 0.02 1.05 0.85 2.08 65.32 222 12070 5739 326 32805 33761 9027 523223',
    'fms-pt:10 2.5e9 0.04 2.96 2.40 5.79 608.92 354 28225 11894 536 76676 78649 17885 1681625',
    'fms-pt:140 2.0e23 20.03 – – – – 32012 – – 52864 – – – –',
    'robin:10 2.3e4 0.01 0.06 0.05 0.22 0.50 92 1038 1123 107 1898 1948 1210 9245',
    'robin:15 1.1e6 0.01 0.15 0.14 1.00 2.93 177 2578 3136 212 4774 4885 3308 34897',
    'robin:20 4.7e7 0.02 0.32 0.31 3.10 12.62 287 4968 6619 322 9270 9467 6901 92140',
    'robin:25 1.8e9 0.03 0.59 0.54 7.89 52.29 422 8333 11947 477 15636 15944 12364 198839',
    'robin:30 7.2e10 0.05 0.95 0.89 16.04 224.83 582 12798 19495 637 24122 24566 20072 376609',
    'robin:200 7.2e62 1.63 – – – – 20897 – – 21292 – – – –',
  ],
  notes: [
    'E is an EV+MDD, M a forest of MDDs and A an MTMDD; s is saturation and b breadth-first search. Our peaks include garbage, which is first collected at 2 MiB.',
  ],
};

/** The table gives the greatest distance of each net as a formula. */
const DISTANCES: Readonly<Record<string, (size: number) => number>> = {
  phils: (size) => 2 * size,
  kanban: (size) => 14 * size,
  'fms-pt': (size) => 14 * size,
  robin: (size) => 8 * size - 6,
};

const distanceFigures = listInstances(TABLE).map((instance): Figure => ({
  label: `greatest distance in ${instance}`,
  source: SOURCE,
  of: { instances: [instance] },
  metric: 'answer.maxDistance',
  value: DISTANCES[familyName(instance)](Number(instance.split(':')[1])),
}));

const LARGEST_ROW = {
  note: 'All smaller rows of this net agree, and this one is printed 3 or 4 nodes above the formula that they follow.',
};
const EVPLUS_REMARKS: Readonly<Record<string, Pick<Figure, 'note' | 'cause'>>> = {
  phils: {
    note: 'On K levels the printed count is ours plus K − 1 in every row, and equals the printed peak. It seems to include nodes that are no longer in use.',
  },
  robin: {
    cause:
      "The printed count is below what is possible. It is one less than that of the MDD of the reachable markings, in the authors' own model and levels, and no EV+MDD has fewer nodes than its MDD.",
  },
  kanban: LARGEST_ROW,
  'fms-pt': LARGEST_ROW,
};
const FOREST_NOTE =
  'Ours counts the sets at each exact distance, with their nodes shared. On robin the printed count is ours plus N² + 6. No other reading gives the printed count: cumulative sets, both together, images of the layers, no sharing, or other orders of the levels.';
const MTMDD_NOTE =
  'The printed count is ours plus 4 on kanban, 1 on robin, 2N² + 2N + 18 on fms, and N − 1 on phils with N even. Ours counts neither terminals nor nodes that lead only to infinity.';

const nodeFigures = [
  ...columnFigures(TABLE, EVPLUS, (instance) => ({
    label: `EV+MDD nodes of ${instance}`,
    ...EVPLUS_REMARKS[familyName(instance)],
  })),
  ...columnFigures(TABLE, FOREST, (instance) => ({
    label: `MDD forest nodes of ${instance}`,
    note: FOREST_NOTE,
  })),
  ...columnFigures(TABLE, MTMDD, (instance) => ({ label: `MTMDD nodes of ${instance}`, note: MTMDD_NOTE })),
];

const LARGEST = ['phils:1000', 'kanban:50', 'fms-pt:140', 'robin:200'];
const INSTANCES = {
  smoke: ['kanban:2', 'fms-pt:2'],
  paper: listInstances(TABLE).filter((row) => !LARGEST.includes(row)),
};
const ALL_FIVE = 'phils:30 kanban:12 fms-pt:10 robin:30';
const RANKED = VARIANTS.filter((variant) => variant !== 'forest-bfs');
const QUICK: QuickRows = {
  exact: {
    'evplus-saturation': 'phils:1000 kanban:12 fms-pt:140 robin:200',
    'forest-bfs': ALL_FIVE,
    'mtmdd-saturation': ALL_FIVE,
  },
  timed: { 'phils:20': RANKED, 'kanban:7': RANKED, 'fms-pt:5': RANKED, 'robin:15': RANKED },
};
const QUESTION = { task: 'distance', options: { rounds: 'distances' } };

const lowestClaim = (text: string, metric: string): Claim => ({
  text,
  source: SOURCE,
  metric,
  of: { instances: listInstances(TABLE), variants: ['evplus-saturation'] },
  to: { variants: VARIANTS },
  atMost: 1,
});

export const shortestPaths: Experiment = {
  name: 'shortest-paths',
  title: 'Five ways to the distance function',
  caption:
    "EV+MDDs, a forest of MDDs and MTMDDs (the paper's ADDs), built by saturation or breadth first. Each breadth-first search iterates on its own encoding. As in the paper, only evplus-saturation takes the largest size of each net.",
  setup: (scale) =>
    scale === 'quick'
      ? quickSetup(TABLE, QUICK, (_, variants) =>
          variants.includes('evplus-bfs') ? QUESTION : { task: 'distance' },
        )
      : {
          grids: [
            { ...QUESTION, instances: INSTANCES[scale], variants: VARIANTS },
            {
              task: 'distance',
              instances: scale === 'paper' ? LARGEST : [],
              variants: ['evplus-saturation'],
            },
          ],
        },
  views: [
    ...timeViews,
    ratioView(TABLE, ...VARIANTS.slice(1).map((variant) => [variant, 'evplus-saturation'] as const)),
    reprintView(TABLE),
    table('nodes', 'Final nodes', 'finalNodes'),
    table('peak-nodes', 'Peak nodes', 'peakNodes'),
    answerTable('evplus-saturation', 'Markings and greatest distance', 'states', 'maxDistance'),
  ],
  figures: [...stateFigures(TABLE), ...distanceFigures, ...nodeFigures],
  claims: [
    ...supporting(
      'Saturation finds distances faster than breadth-first search on the same diagram.',
      ...rankingClaims(TABLE, ['evplus-bfs', 'evplus-saturation']),
      ...rankingClaims(TABLE, ['mtmdd-bfs', 'mtmdd-saturation']),
    ),
    ...supporting(
      'Edge values hold distances in fewer nodes, and less time, than terminals do.',
      ...rankingClaims(TABLE, ['mtmdd-bfs', 'evplus-bfs']),
      ...rankingClaims(TABLE, ['mtmdd-saturation', 'evplus-saturation']),
      lowestClaim('No diagram of the distances has fewer nodes than the EV+MDD.', 'finalNodes'),
      lowestClaim('evplus-saturation has the lowest peak of nodes.', 'peakNodes'),
    ),
  ],
};
