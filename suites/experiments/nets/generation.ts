import type { Experiment } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { table, timeViews } from './published-table.ts';
import { REPRESENTATION } from '../sources.ts';

const SOURCE = `${REPRESENTATION}, section 4.1`;

const LARGE = ['phils:100', 'robin:50', 'fms-gspn:15', 'slot:20', 'kanban:20'];
const INSTANCES = { smoke: ['phils:6'], quick: ['robin:15'], paper: LARGE };

const ordersOfMagnitudeClaim = (what: string, metric: string): Claim => ({
  text: `Saturation often takes orders of magnitude less ${what} than breadth-first search: here, a hundredth in the median.`,
  source: SOURCE,
  metric,
  of: { instances: LARGE, variants: ['all-bfs'] },
  to: { variants: ['saturation'] },
  over: 'median',
  atLeast: 100,
});

export const generation: Experiment = {
  name: 'net-generation',
  title: 'Breadth-first search, chaining and saturation',
  caption: "The three algorithms of the tutorial's Fig. 11 side by side, on asynchronous nets.",
  setup: (scale) => ({
    grids: [
      { task: 'reach', instances: INSTANCES[scale], variants: ['all-bfs', 'all-chaining', 'saturation'] },
    ],
  }),
  views: [
    ...timeViews,
    table('peak', 'Peak of the diagrams', 'peakBytes'),
    { ...table('rounds', 'Rounds', 'iterations'), where: { variants: ['all-bfs', 'all-chaining'] } },
  ],
  claims: [
    {
      text: 'Chaining takes at most the rounds of breadth-first search.',
      source: SOURCE,
      metric: 'iterations',
      of: { variants: ['all-chaining'] },
      to: { variants: ['all-bfs'] },
      atMost: 1,
    },
    ordersOfMagnitudeClaim('time', 'seconds'),
    {
      ...ordersOfMagnitudeClaim('memory', 'peakBytes'),
      note: 'Our peaks include garbage, which is first collected at 2 MiB.',
    },
  ],
};
