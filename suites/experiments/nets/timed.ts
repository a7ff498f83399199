import type { Experiment } from '../experiment.ts';
import { answerTable, table, timeViews } from './views.ts';

const INSTANCES = {
  smoke: ['phils:3'],
  quick: ['phils:4', 'kanban:1'],
  paper: ['phils:5', 'phils:8', 'phils:12', 'robin:10', 'robin:30', 'slot:5', 'kanban:3', 'fms-pt:3'],
};

export const timedNets: Experiment = {
  name: 'net-timed',
  title: 'Integer-timed nets',
  caption:
    'Every transition takes 1 or 2 units of time. Which markings can the net be in at time 10, and how early can it be in each (time=-1)? The paper describes the method and prints no figures.',
  setup: (scale) => ({
    grids: [{ task: 'timed', instances: INSTANCES[scale], options: { delays: '1..2', time: [-1, 10] } }],
  }),
  views: [
    ...timeViews,
    table('memory', 'Peak memory', 'peakRssBytes'),
    answerTable(
      'symbolic',
      'Markings, and the latest of their earliest times',
      'markings',
      'latestEarliestTime',
    ),
  ],
};
