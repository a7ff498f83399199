import type { Experiment, Grid } from '../experiment.ts';
import { grouped, supporting, variantColumn } from '../reprint.ts';
import { EVMDD } from '../sources.ts';
import {
  listInstances,
  MARKINGS,
  type PublishedTable,
  reprintView,
  stateFigures,
} from './published-table.ts';
import { answerTable, table } from './views.ts';

const SOURCE = `${EVMDD}, Table 1`;

const TABLE: PublishedTable = {
  source: SOURCE,
  title: 'building state spaces',
  columns: [
    MARKINGS,
    ...grouped(
      'time',
      variantColumn('CUDD', 'bdd-bfs', 'seconds'),
      variantColumn('SMART', 'saturation-by-variable', 'seconds'),
      variantColumn('EVMDD', 'saturation-evmdd', 'seconds'),
    ),
  ],
  rows: [
    'phils:100 4e62 11.42 1.49 0.03',
    'phils:200 2e125 3054.69 3.03 0.07',
    'phils:15000 2e9404 – – 195.29',
    'robin:40 9e13 4.44 0.44 0.08',
    'robin:100 2e32 – 2.84 1.17',
    'robin:200 7e62 – 20.02 9.14',
    'slot:10 8e9 1.16 0.19 0.01',
    'slot:20 2e20 – 0.71 0.04',
    'slot:200 8e211 – 412.27 25.97',
    'kanban:15 4e10 80.43 3.41 0.01',
    'kanban:20 8e11 2071.58 8.23 0.02',
    'kanban:400 6e25 – – 74.89',
    'knights:5 6e7 1024.42 5.29 0.27',
    'knights:7 1e15 – 167.41 3.46',
    'knights:9 8e24 – – 32.20',
    'leader-b:6 2e6 4.22 8.42 0.86',
    'leader-b:9 5e9 – 954.81 18.89',
    'leader-b:11 9e11 – – 109.25',
  ],
  notes: [
    "None of the three programs is run. saturation-evmdd is the paper's method, bdd-bfs stands in for CUDD on the safe nets, and saturation-by-variable for SMART. The paper puts its lead over SMART down partly to its code, so that lead is not judged.",
  ],
};

const INSTANCES = {
  smoke: { all: ['phils:5', 'kanban:3', 'knights:3', 'leader-b:3'], onBdds: ['phils:5'] },
  quick: {
    all: 'phils:100 phils:200 phils:15000 robin:40 robin:100 robin:200 slot:10 slot:20 kanban:15 kanban:20 knights:5 knights:7 leader-b:6'.split(
      ' ',
    ),
    onBdds: ['phils:100'],
  },
  paper: {
    all: listInstances(TABLE),
    onBdds: ['phils:100', 'phils:200', 'robin:40', 'slot:10', 'slot:20', 'knights:5'],
  },
};

const TOO_SLOW_AT_QUICK = ['phils:15000', 'robin:100', 'robin:200', 'knights:7'];
const COMPARED = INSTANCES.paper.onBdds;

const isKanban = (instance: string) => instance.startsWith('kanban');

export const evmddStateSpaces: Experiment = {
  name: 'evmdd-state-spaces',
  title: 'Saturation against breadth-first search on BDDs',
  caption:
    "saturation-evmdd builds its events by arithmetic on EVMDDs, as the paper's model checker does. Its CUDD searches BDDs breadth first, as bdd-bfs does on the safe nets. kanban has one place per level, as in the paper; phils and slot keep their usual, coarser levels.",
  setup(scale) {
    const { all, onBdds } = INSTANCES[scale];
    const arithmetic =
      scale === 'quick' ? all.filter((instance) => !TOO_SLOW_AT_QUICK.includes(instance)) : all;
    const saturating: Omit<Grid, 'instances'> = { task: 'reach', variants: ['saturation-by-variable'] };
    return {
      grids: [
        { ...saturating, instances: all.filter((instance) => !isKanban(instance)) },
        { ...saturating, instances: all.filter(isKanban), options: { levels: 'places' } },
        {
          task: 'reach',
          instances: arithmetic.filter((instance) => !isKanban(instance)),
          variants: ['saturation-evmdd'],
        },
        {
          task: 'reach',
          instances: arithmetic.filter(isKanban),
          variants: ['saturation-evmdd'],
          options: { levels: 'places' },
        },
        // At the scale quick, a short limit gives a lower bound on the time of this search.
        {
          task: 'reach',
          instances: onBdds,
          variants: ['bdd-bfs'],
          timeoutSeconds: scale === 'quick' ? 1 : undefined,
        },
      ],
      ...(scale === 'quick' && { timed: [{ instances: onBdds }] }),
    };
  },
  views: [
    { kind: 'bars', name: 'time', title: 'Time', metric: 'seconds', where: { instances: COMPARED } },
    table('time', 'Time', 'seconds'),
    table('nodes', 'Final nodes', 'finalNodes'),
    answerTable('saturation-by-variable', 'Markings', 'states'),
    reprintView(TABLE),
  ],
  figures: stateFigures(TABLE),
  claims: supporting('Saturation under events from EVMDDs is faster than breadth-first search on BDDs.', {
    text: 'Breadth-first search on BDDs is slower than saturation (55 times and more on these nets in the paper, with CUDD).',
    source: SOURCE,
    metric: 'seconds',
    of: { variants: ['bdd-bfs'], instances: listInstances(TABLE) },
    to: { variants: ['saturation-evmdd'] },
    atLeast: 1,
  }),
};
