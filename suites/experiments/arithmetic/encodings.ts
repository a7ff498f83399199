import type { Experiment } from '../experiment.ts';
import { EVBDD } from '../sources.ts';

/** The terms are ordered so that the variables get the paper's order: y, x, z. */
const FIGURE_1 = '-2+5*y+3*x*y+y*z+4*x*y*z-2*x*z+z';

export const encodings: Experiment = {
  name: 'encodings',
  title: 'One integer function in four encodings',
  caption:
    `The function of Fig. 1 in ${EVBDD}. Low edges are dashed. An MTBDD has a terminal for each value, and a forest has a BDD for each. ` +
    'In an EVBDD and an EV+BDD the value is the sum along a path: the first has 0 on each low edge, and the second on the lighter edge of each node.',
  setup: () => ({
    grids: [
      {
        instances: ['expression:1'],
        variants: ['mtbdd', 'evbdd', 'evplus-bdd', 'bdd-forest'],
        options: { f: FIGURE_1, picture: 'yes' },
      },
    ],
  }),
  views: [
    {
      kind: 'summary',
      name: 'nodes',
      title: 'Final nodes',
      rows: [{ label: FIGURE_1, metric: 'finalNodes' }],
    },
    {
      kind: 'diagrams',
      name: 'diagram',
      title: 'Fig. 1: one function as an EVBDD, and in three other encodings',
      source: `${EVBDD}, Fig. 1`,
    },
  ],
};
