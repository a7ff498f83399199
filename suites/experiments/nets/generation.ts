import type { Experiment } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { supporting } from '../reprint.ts';
import { REPRESENTATION } from '../sources.ts';
import { table, timeViews } from './views.ts';

const SOURCE = `${REPRESENTATION}, section 4.1`;

const LARGE = ['phils:100', 'robin:50', 'fms-gspn:15', 'slot:20', 'kanban:20'];
const INSTANCES = { smoke: ['phils:6'], quick: ['phils:15', 'robin:15', 'kanban:6'], paper: LARGE };

/** The tutorial prints no rows and no ratio, so this asks only that saturation wins in the median. */
const ordersOfMagnitudeClaim = (what: string, metric: string): Claim => ({
  text: `On asynchronous nets, saturation takes less ${what} than breadth-first search, often by orders of magnitude.`,
  source: SOURCE,
  metric,
  of: { variants: ['all-bfs'] },
  to: { variants: ['saturation'] },
  sampleSize: 3,
  over: 'median',
  atLeast: 1,
  strict: true,
});

export const generation: Experiment = {
  name: 'net-generation',
  title: 'Breadth-first search, chaining and saturation',
  caption: "The three algorithms of the tutorial's Fig. 11 side by side, on asynchronous nets.",
  setup: (scale) => ({
    grids: [
      { task: 'reach', instances: INSTANCES[scale], variants: ['all-bfs', 'all-chaining', 'saturation'] },
    ],
    ...(scale === 'quick' && { timed: [{ variants: ['all-bfs', 'saturation'] }] }),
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
    ...supporting(
      'On asynchronous nets, saturation takes less time and memory than breadth-first search.',
      ordersOfMagnitudeClaim('time', 'seconds'),
      {
        ...ordersOfMagnitudeClaim('memory', 'peakBytes'),
        note: 'Our peaks include garbage, which is first collected at 2 MiB.',
      },
    ),
  ],
};
