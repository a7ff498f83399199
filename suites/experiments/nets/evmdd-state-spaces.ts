import type { Experiment, Grid } from '../experiment.ts';
import { EVMDD } from '../sources.ts';
import { answerTable, listInstances, stateFigures, table } from './published-table.ts';

const SOURCE = `${EVMDD}, Table 1`;

const ROWS = Object.entries({
  'phils:100': '4e62',
  'phils:200': '2e125',
  'phils:15000': '2e9404',
  'robin:40': '9e13',
  'robin:100': '2e32',
  'robin:200': '7e62',
  'slot:10': '8e9',
  'slot:20': '2e20',
  'slot:200': '8e211',
  'kanban:15': '4e10',
  'kanban:20': '8e11',
  'kanban:400': '6e25',
  'knights:5': '6e7',
  'knights:7': '1e15',
  'knights:9': '8e24',
  'leader-b:6': '2e6',
  'leader-b:9': '5e9',
  'leader-b:11': '9e11',
}).map(([instance, states]) => ({ instance, states }));

const INSTANCES = {
  smoke: { all: ['phils:5', 'kanban:3', 'knights:3', 'leader-b:3'], onBdds: ['phils:5'] },
  quick: {
    all: 'phils:100 phils:200 phils:15000 robin:40 robin:100 robin:200 slot:10 slot:20 kanban:15 kanban:20 knights:5 knights:7 leader-b:6'.split(
      ' ',
    ),
    onBdds: ['phils:100'],
  },
  paper: {
    all: listInstances(ROWS),
    onBdds: ['phils:100', 'phils:200', 'robin:40', 'slot:10', 'slot:20', 'knights:5'],
  },
};

const COMPARED = INSTANCES.paper.onBdds;

const isKanban = (instance: string) => instance.startsWith('kanban');

export const evmddStateSpaces: Experiment = {
  name: 'evmdd-state-spaces',
  title: 'Saturation against breadth-first search on BDDs',
  caption:
    "The paper's library saturates MDDs under an identity-reduced relation, as saturation-by-variable does, and its CUDD searches BDDs breadth first, as bdd-bfs does on the safe nets. kanban has one place per level, as in the paper; phils and slot keep their usual, coarser levels.",
  setup(scale) {
    const { all, onBdds } = INSTANCES[scale];
    const saturating: Omit<Grid, 'instances'> = { task: 'reach', variants: ['saturation-by-variable'] };
    return {
      grids: [
        { ...saturating, instances: all.filter((instance) => !isKanban(instance)) },
        { ...saturating, instances: all.filter(isKanban), options: { levels: 'places' } },
        // These counts have no closed form, so a second variant runs to confirm them.
        {
          task: 'reach',
          instances: all.filter((instance) => instance.startsWith('leader')),
          variants: ['saturation'],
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
  ],
  figures: stateFigures(ROWS, SOURCE),
  claims: [
    {
      text: 'Breadth-first search on BDDs is slower than saturation (55 times and more in the paper, with CUDD).',
      source: SOURCE,
      metric: 'seconds',
      of: { variants: ['bdd-bfs'], instances: listInstances(ROWS) },
      to: { variants: ['saturation-by-variable'] },
      atLeast: 1,
    },
  ],
};
