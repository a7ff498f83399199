/** Figs. 17 and 18 of the saturation paper: one EU query and one EG query for each family. */
import type { Options } from '../../core/options.ts';
import type { Experiment, Setup } from '../experiment.ts';
import type { Claim, Figure, View } from '../presentation.ts';
import { grouped, supporting, variantColumn } from '../reprint.ts';
import { REPRESENTATION, SATURATION } from '../sources.ts';
import {
  columnFigures,
  familyName,
  listInstances,
  MEGABYTES,
  type PublishedTable,
  rankingClaims,
  ratioView,
  reprintView,
} from './published-table.ts';
import { type QuickRows, quickSetup, rowGrid } from './quick-rows.ts';
import { table } from './views.ts';

/** The paper's times leave out the state space, which all its methods share. */
const metric = 'checkSeconds';

const views: readonly View[] = [
  { kind: 'bars', name: 'time', title: 'Time to check, once the state space is built', metric },
  table('time', 'Time to check, once the state space is built', metric),
  table('steps', 'Steps, with those for the state space', 'cacheMisses'),
  table('peak', 'Peak of the diagrams', 'peakBytes'),
  {
    ...table('answers', 'Satisfying markings, and breadth-first rounds', 'satisfyingMarkings', 'iterations'),
    where: { variants: ['bfs'] },
  },
];

const ROUNDS = variantColumn('rounds', 'bfs', 'iterations');
const costs = (variant: string) => [
  variantColumn('time', variant, metric),
  variantColumn('memory', variant, 'peakBytes'),
];
const roundFigures = (published: PublishedTable): Figure[] =>
  columnFigures(published, ROUNDS, (instance) => ({ label: `rounds on ${instance}` }));

const EU_VARIANTS = ['bfs', 'constrained-functions', 'constrained-saturation'];
const EU_TABLE: PublishedTable = {
  source: `${SATURATION}, Fig. 17`,
  title: 'EU queries',
  columns: [
    ...grouped('BFS', ROUNDS, ...costs('bfs')),
    ...grouped('ConsNSF', ...costs('constrained-functions')),
    ...grouped('ConsSat', ...costs('constrained-saturation')),
  ],
  rows: [
    'phils:100 200 7.63 62.06 0.27 10.87 0.01 2.04',
    'phils:500 1000 1843.32 550.01 10.58 186.07 0.09 7.35',
    'phils:1000 – – – 73.41 720.98 0.20 13.83',
    'robin:20 82 0.37 10.52 0.02 1.56 0.00 0.34',
    'robin:100 402 161.46 442.90 1.52 62.29 0.10 8.70',
    'robin:200 – – – 796.55 425.72 0.11 51.04',
    'fms-gspn:10 103 7.11 16.40 0.44 5.35 0.03 2.32',
    'fms-gspn:25 – – – 410.34 20.73 0.93 8.24',
    'fms-gspn:50 – – – – – 53.29 40.17',
    'slot:10 16 0.06 1.94 0.01 1.54 0.00 0.34',
    'slot:20 31 1.46 27.05 0.17 9.39 0.01 1.04',
    'slot:30 46 9.67 129.56 1.50 29.09 0.03 2.20',
    'kanban:20 21 0.51 46.13 1.49 46.14 0.04 46.13',
    'kanban:30 31 3.75 160.46 16.00 160.47 0.23 160.17',
    'kanban:40 41 19.29 378.91 62.67 378.98 0.93 378.91',
    'leader-a:6 101 12.51 129.39 2.21 16.10 0.78 5.74',
    'leader-a:7 123 55.63 461.53 23.17 45.78 5.90 8.03',
    'leader-a:8 145 214.07 1191.79 192.06 119.81 28.23 12.51',
    'counter:10 513 0.02 1.31 0.00 0.29 0.00 0.04',
    'counter:15 16385 3.01 6.42 0.36 3.42 0.00 0.05',
    'counter:20 524289 394.35 61.62 28.33 7.14 0.00 0.05',
    'queens:12 13 11.92 164.95 2.51 185.77 4.40 76.87',
    'queens:13 14 80.83 889.39 18.58 1070.50 44.16 334.36',
    'queens:14 15 531.42 4566.38 – – 865.23 1677.45',
  ],
  notes: [
    'ConsNSF and ConsSat are constrained-functions and constrained-saturation. Times leave out the state space.',
    MEGABYTES,
  ],
};
const ONE_DESCENT = {
  cause:
    'Our rounds fire all events in one descent of the diagram, and keep its results from round to round. With an image for each event (image=events), they are the slower side, as in the paper.',
};
const EU_INSTANCES = { smoke: ['leader-a:3'], paper: [...listInstances(EU_TABLE), 'leader-a:3'] };
const EU_QUICK: QuickRows = {
  exact: {
    bfs: 'phils:100 robin:100 fms-gspn:10 slot:30 kanban:40 leader-a:6 counter:15',
    'constrained-saturation': 'robin:100 slot:30 kanban:20 leader-a:6 counter:15',
  },
  timed: {
    'phils:100': ['bfs', 'constrained-saturation'],
    'fms-gspn:10': EU_VARIANTS,
    'slot:20': ['bfs', 'constrained-saturation'],
  },
};
const EU = { task: 'ctl', options: { query: 'eu' } };

/** The tutorial prints no rows for this claim. "Usually" needs at least this many nets. */
const MIN_NETS = 3;
const usuallyLessClaim = (what: string, quantity: string): Claim => ({
  text: `For EU, saturation usually takes less ${what} than breadth-first rounds: in the median over the nets.`,
  source: `${REPRESENTATION}, section 4.2`,
  metric: quantity,
  of: { variants: ['constrained-saturation'] },
  sampleSize: MIN_NETS,
  to: { variants: ['bfs'] },
  over: 'median',
  atMost: 1,
});

export const existsUntil: Experiment = {
  name: 'ctl-until',
  title: 'CTL: the operator EU',
  caption:
    "Each family's EU query, by breadth-first rounds, by saturation with the constraint built into the relation, and by saturation that carries the constraint along.",
  setup(scale) {
    const { grids, timed }: Setup =
      scale === 'quick'
        ? quickSetup(EU_TABLE, EU_QUICK, () => EU)
        : { grids: [{ ...EU, instances: EU_INSTANCES[scale], variants: EU_VARIANTS }] };
    return { grids: [...grids, { ...EU, instances: ['leader-a:3'], variants: ['bfs', 'explicit'] }], timed };
  },
  views: [
    ...views,
    ratioView(
      EU_TABLE,
      ['bfs', 'constrained-saturation'],
      ['constrained-functions', 'constrained-saturation'],
    ),
    reprintView(EU_TABLE),
  ],
  figures: roundFigures(EU_TABLE),
  claims: [
    ...supporting(
      'Constrained saturation checks EU faster than breadth-first rounds.',
      ...rankingClaims(EU_TABLE, ['bfs', 'constrained-saturation'], { slot: ONE_DESCENT }),
    ),
    ...rankingClaims(EU_TABLE, ['constrained-functions', 'constrained-saturation']),
    ...rankingClaims(EU_TABLE, ['bfs', 'constrained-functions'], {
      phils: ONE_DESCENT,
      slot: ONE_DESCENT,
      counter: ONE_DESCENT,
    }),
    usuallyLessClaim('time', metric),
    usuallyLessClaim('memory', 'peakBytes'),
  ],
};

const EG_SOURCE = `${SATURATION}, Fig. 18`;
const EG_VARIANTS = ['bfs', 'reach-relation'];
const EG_TABLE: PublishedTable = {
  source: EG_SOURCE,
  title: 'EG queries',
  columns: [...grouped('BFS', ROUNDS, ...costs('bfs')), ...grouped('ReachRel', ...costs('reach-relation'))],
  rows: [
    'phils:300 4 0.02 2.78 0.81 8.16',
    'phils:500 4 0.03 4.06 1.60 11.44',
    'phils:1000 4 0.08 7.63 16.91 20.89',
    'robin:20 1 0.00 0.48 0.15 4.16',
    'robin:50 1 0.03 2.58 2.48 36.10',
    'robin:100 1 0.63 14.60 18.96 179.76',
    'fms-gspn:8 1 0.00 1.53 27.29 17.92',
    'fms-gspn:10 1 0.01 2.18 215.12 31.07',
    'fms-gspn:12 1 0.02 2.32 2824.78 59.46',
    'slot:20 781 2.17 6.22 12.23 14.24',
    'slot:25 1227 7.30 11.31 252.18 20.29',
    'slot:30 1771 20.30 20.36 – –',
    'kanban:10 1 0.00 5.26 3.08 5.29',
    'kanban:15 1 0.00 17.43 31.59 17.49',
    'kanban:20 1 0.01 46.13 189.99 46.40',
    'leader-a:3 14 0.00 0.64 0.74 7.38',
    'leader-a:4 18 0.01 1.96 81.29 20.83',
    'leader-a:5 22 0.05 3.67 – –',
    'counter:10 512 0.00 0.24 0.00 0.05',
    'counter:15 16384 0.23 2.46 0.00 0.07',
    'counter:20 524288 17.35 4.74 0.00 0.08',
    'queens:10 10 0.65 16.88 0.58 12.62',
    'queens:11 11 4.34 46.06 4.15 53.42',
    'queens:12 12 37.00 189.22 23.26 244.65',
  ],
  notes: [
    'Two things are inferred from the printed rounds: that they stop as soon as the set is empty (stop=empty), and that the query on fms has lost a negation. As printed it takes two rounds.',
    MEGABYTES,
  ],
};
const EG_INSTANCES = { smoke: ['phils:4'], paper: listInstances(EG_TABLE) };
const EG_QUICK: QuickRows = {
  exact: { bfs: 'phils:1000 robin:100 fms-gspn:12 kanban:20 leader-a:5 counter:15 queens:11' },
  timed: { 'counter:15': EG_VARIANTS },
};

function globallyOn(instance: string) {
  const size = instance.split(':')[1];
  const question: Options =
    familyName(instance) === 'fms-gspn'
      ? { formula: `EG !(P1wP2 > 0 & P2 = ${size} & P3 = ${size})` }
      : { query: 'eg' };
  return { task: 'ctl', options: { ...question, paths: 'infinite', stop: 'empty' } };
}

export const existsGlobally: Experiment = {
  name: 'ctl-globally',
  title: 'CTL: the operator EG',
  caption:
    "Each family's EG query, by breadth-first rounds and through the transitive closure of the relation. As in the paper, a path must be infinite.",
  setup: (scale) =>
    scale === 'quick'
      ? quickSetup(EG_TABLE, EG_QUICK, globallyOn)
      : { grids: EG_INSTANCES[scale].map((instance) => rowGrid(instance, EG_VARIANTS, globallyOn)) },
  views: [...views, ratioView(EG_TABLE, ['reach-relation', 'bfs']), reprintView(EG_TABLE)],
  figures: roundFigures(EG_TABLE),
  claims: [
    ...rankingClaims(EG_TABLE, ['reach-relation', 'bfs']),
    {
      text: 'On counter, whose rounds double with each bit, the closure is faster than the rounds.',
      source: EG_SOURCE,
      metric,
      of: { instances: ['counter:15', 'counter:20'], variants: ['bfs'] },
      to: { variants: ['reach-relation'] },
      atLeast: 1,
    },
  ],
};
