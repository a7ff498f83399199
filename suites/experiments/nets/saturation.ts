import type { Experiment } from '../experiment.ts';
import { grouped, variantColumn } from '../reprint.ts';
import { OWN_COMPARISON, SATURATION } from '../sources.ts';
import {
  listInstances,
  MARKINGS,
  MEGABYTES,
  printedRatios,
  type PublishedTable,
  ratioView,
  reprintView,
  stateFigures,
} from './published-table.ts';
import { type QuickRows, quickSetup } from './quick-rows.ts';
import { table, timeViews } from './views.ts';

const SOURCE = `${SATURATION}, Fig. 13`;
const VARIANTS = ['saturation', 'saturation-by-variable', 'saturation-implicit'];
const PAIR = ['saturation', 'saturation-by-variable'] as const;
const both = (metric: string) => [
  variantColumn('event', PAIR[0], metric),
  variantColumn('variable', PAIR[1], metric),
];

const TABLE: PublishedTable = {
  source: SOURCE,
  title: 'saturation by event and by variable',
  columns: [
    MARKINGS,
    { heading: 'final memory', of: {}, metric: 'finalBytes' },
    ...grouped('memory of the relation', ...both('relationBytes')),
    ...grouped('peak memory', ...both('peakBytes')),
    ...grouped('time', ...both('seconds')),
  ],
  rows: [
    'phils:200 2.46e125 0.09 0.64 0.43 2.05 2.59 0.19 0.20',
    'phils:500 3.03e313 0.22 1.60 1.07 4.06 4.43 0.52 0.53',
    'phils:1000 9.18e626 0.43 3.20 2.14 6.80 8.34 1.21 1.26',
    'robin:100 2.85e32 0.38 0.13 0.09 7.01 7.00 0.52 0.51',
    'robin:200 7.23e62 1.44 0.26 0.18 47.64 47.47 5.19 5.11',
    'robin:500 3.68e153 8.75 0.65 0.45 691.14 689.13 102.66 97.37',
    'fms-gspn:30 3.43e11 0.19 0.21 0.20 5.49 7.35 11.31 11.56',
    'fms-gspn:40 4.96e12 0.37 0.35 0.32 7.81 15.61 34.47 35.71',
    'fms-gspn:50 4.08e13 0.63 0.51 0.48 12.04 26.18 85.30 86.86',
    'slot:30 1.03e31 0.07 0.06 0.04 2.53 1.85 0.17 0.09',
    'slot:50 1.72e52 0.20 0.10 0.07 4.22 4.17 0.78 0.35',
    'slot:100 2.60e105 0.77 0.19 0.14 6.42 5.75 9.58 2.32',
    'kanban:10 1.00e9 0.01 0.18 0.16 5.19 5.26 0.14 0.14',
    'kanban:20 8.05e11 0.07 1.22 1.08 44.65 46.13 4.36 4.39',
    'kanban:30 4.98e13 0.21 3.88 3.42 164.77 160.17 44.81 46.69',
    'leader-a:8 3.04e8 1.82 0.18 0.09 9.59 9.28 20.26 19.33',
    'leader-a:9 3.90e9 3.75 0.23 0.11 16.36 16.27 66.84 68.43',
    'leader-a:10 5.02e10 7.37 0.29 0.13 29.89 30.48 241.70 231.12',
    'counter:100 1.26e30 0.01 0.51 0.50 0.12 0.12 0.02 0.02',
    'counter:200 1.60e60 0.01 2.01 1.99 0.21 0.21 0.11 0.11',
    'counter:300 2.03e90 0.02 4.51 4.48 0.29 0.29 0.28 0.31',
    'queens:12 8.56e5 20.77 0.12 0.11 46.69 46.71 2.96 2.69',
    'queens:13 4.67e6 99.46 0.16 0.14 218.54 218.57 16.29 14.91',
    'queens:14 2.73e7 505.73 0.21 0.19 1112.93 1112.96 95.69 88.12',
  ],
  notes: [MEGABYTES],
};

const INSTANCES = {
  smoke: ['fms-gspn:3', 'leader-a:3', 'slot:3'],
  paper: listInstances(TABLE),
};
const QUICK: QuickRows = {
  exact: {
    'saturation-by-variable':
      'phils:1000 robin:200 fms-gspn:50 slot:100 kanban:30 leader-a:9 counter:300 queens:12',
    saturation: 'phils:200 fms-gspn:30 slot:30 kanban:30 leader-a:8 counter:100',
    'saturation-implicit': 'phils:200 kanban:20',
  },
  timed: { 'kanban:20': VARIANTS.slice(0, 2) },
};

const ratios = Object.values(printedRatios(TABLE, PAIR));
const widest = Math.max(...ratios, ...ratios.map((ratio) => 1 / ratio));

export const saturation: Experiment = {
  name: 'net-saturation',
  title: 'Saturation by event and by variable',
  caption:
    'Saturation with a matrix diagram for each event, with one for each top level, and with implicit nodes, which the paper does not have.',
  setup: (scale) =>
    scale === 'quick'
      ? quickSetup(TABLE, QUICK, () => ({ task: 'reach' }))
      : { grids: [{ task: 'reach', instances: INSTANCES[scale], variants: VARIANTS }] },
  views: [
    ...timeViews,
    ratioView(TABLE, PAIR),
    reprintView(TABLE),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    table('relation', 'The transition relation', 'relationBytes'),
    {
      ...table('final', 'The reachable set', 'answer.states', 'finalNodes', 'finalBytes'),
      where: { variants: ['saturation-by-variable'] },
    },
  ],
  figures: stateFigures(TABLE),
  claims: [
    {
      text: `Neither way wins by more than it does in the paper, a factor of ${widest.toFixed(1)}.`,
      source: SOURCE,
      metric: 'seconds',
      of: { instances: listInstances(TABLE), variants: ['saturation'] },
      to: { variants: ['saturation-by-variable'] },
      atLeast: 1 / widest,
      atMost: widest,
    },
    {
      text: 'The relation by variable is no larger than that by event, on average.',
      source: OWN_COMPARISON,
      metric: 'relationBytes',
      of: { variants: ['saturation-by-variable'] },
      to: { variants: ['saturation'] },
      over: 'geometric-mean',
      atMost: 1,
    },
  ],
};
