import type { Experiment } from '../experiment.ts';
import { OWN_COMPARISON, SATURATION } from '../sources.ts';
import { listInstances, publishedTimeViews, stateFigures, table, timeViews } from './published-table.ts';
import { type QuickRows, quickSetup } from './quick-rows.ts';

const SOURCE = `${SATURATION}, Fig. 13`;
const VARIANTS = ['saturation', 'saturation-by-variable', 'saturation-implicit'];

const ROWS = [
  { instance: 'phils:200', states: '2.46e125', seconds: [0.19, 0.2] },
  { instance: 'phils:500', states: '3.03e313', seconds: [0.52, 0.53] },
  { instance: 'phils:1000', states: '9.18e626', seconds: [1.21, 1.26] },
  { instance: 'robin:100', states: '2.85e32', seconds: [0.52, 0.51] },
  { instance: 'robin:200', states: '7.23e62', seconds: [5.19, 5.11] },
  { instance: 'robin:500', states: '3.68e153', seconds: [102.66, 97.37] },
  { instance: 'fms-gspn:30', states: '3.43e11', seconds: [11.31, 11.56] },
  { instance: 'fms-gspn:40', states: '4.96e12', seconds: [34.47, 35.71] },
  { instance: 'fms-gspn:50', states: '4.08e13', seconds: [85.3, 86.86] },
  { instance: 'slot:30', states: '1.03e31', seconds: [0.17, 0.09] },
  { instance: 'slot:50', states: '1.72e52', seconds: [0.78, 0.35] },
  { instance: 'slot:100', states: '2.60e105', seconds: [9.58, 2.32] },
  { instance: 'kanban:10', states: '1.00e9', seconds: [0.14, 0.14] },
  { instance: 'kanban:20', states: '8.05e11', seconds: [4.36, 4.39] },
  { instance: 'kanban:30', states: '4.98e13', seconds: [44.81, 46.69] },
  { instance: 'leader-a:8', states: '3.04e8', seconds: [20.26, 19.33] },
  { instance: 'leader-a:9', states: '3.90e9', seconds: [66.84, 68.43] },
  { instance: 'leader-a:10', states: '5.02e10', seconds: [241.7, 231.12] },
  { instance: 'counter:100', states: '1.26e30', seconds: [0.02, 0.02] },
  { instance: 'counter:200', states: '1.60e60', seconds: [0.11, 0.11] },
  { instance: 'counter:300', states: '2.03e90', seconds: [0.28, 0.31] },
  { instance: 'queens:12', states: '8.56e5', seconds: [2.96, 2.69] },
  { instance: 'queens:13', states: '4.67e6', seconds: [16.29, 14.91] },
  { instance: 'queens:14', states: '2.73e7', seconds: [95.69, 88.12] },
];

const INSTANCES = {
  smoke: ['fms-gspn:3', 'leader-a:3', 'slot:3'],
  paper: listInstances(ROWS),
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

const ratios = ROWS.map(({ seconds: [byEvent, byVariable] }) => byEvent / byVariable);
const widest = Math.max(...ratios, ...ratios.map((ratio) => 1 / ratio));

export const saturation: Experiment = {
  name: 'net-saturation',
  title: 'Saturation by event and by variable',
  caption:
    'Saturation with a matrix diagram for each event, with one for each top level, and with implicit nodes, which the paper does not have.',
  setup: (scale) =>
    scale === 'quick'
      ? quickSetup(ROWS, QUICK, () => ({ task: 'reach' }))
      : { grids: [{ task: 'reach', instances: INSTANCES[scale], variants: VARIANTS }] },
  views: [
    ...timeViews,
    ...publishedTimeViews(ROWS, VARIANTS.slice(0, 2), [['saturation', 'saturation-by-variable']], SOURCE),
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    table('relation', 'The transition relation', 'relationBytes'),
    {
      ...table('final', 'The reachable set', 'answer.states', 'finalNodes', 'finalBytes'),
      where: { variants: ['saturation-by-variable'] },
    },
  ],
  figures: stateFigures(ROWS, SOURCE),
  claims: [
    {
      text: `Neither way wins by more than it does in the paper, a factor of ${widest.toFixed(1)}.`,
      source: SOURCE,
      metric: 'seconds',
      of: { instances: listInstances(ROWS), variants: ['saturation'] },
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
