import { kinds as all } from '../../../variants/diagrams/boolean/kinds/index.ts';
import type { Experiment } from '../experiment.ts';
import { DIRECTIONS } from '../sources.ts';

export const kinds: Experiment = {
  name: 'kinds',
  title: 'One function in every kind',
  caption:
    'The transition relation of a 2-bit counter. Low edges are dashed. On an edge, c and s are the complement and swap flags, and X, EL0 … are its rule; ' +
    'a tagged edge shows how many free (X) and zero (Z) levels it skips. A chain node names the last level that it covers.',
  setup: () => ({
    grids: [
      {
        instances: ['counter:2'],
        task: 'compile',
        variants: all.map(({ name }) => name),
        options: { picture: 'yes' },
      },
    ],
  }),
  views: [
    {
      kind: 'summary',
      name: 'nodes',
      title: 'Final nodes',
      rows: [{ label: 'counter:2', metric: 'finalNodes' }],
    },
    {
      kind: 'diagrams',
      name: 'diagram',
      title: 'Fig. 1, for a 2-bit counter: one function in every kind',
      source: `${DIRECTIONS}, Fig. 1`,
    },
  ],
};
