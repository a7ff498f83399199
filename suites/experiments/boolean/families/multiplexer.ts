import { KNIGHTS_TOURS } from '../../sources.ts';
import { familyExperiment } from './family-experiment.ts';

export const multiplexer = familyExperiment({
  family: 'multiplexer',
  title: 'Multiplexer',
  caption:
    'One of 2^N data inputs, chosen by N address bits at the top. Free variables abound, which suits fully reduced kinds.',
  sizes: { smoke: [5], quick: [4, 7], paper: [4, 6, 8, 10, 12, 13] },
  claims: [
    {
      text: 'On a multiplexer the ZBDD is larger than the OBDD: the paper gives it quadratic size, against linear.',
      source: `${KNIGHTS_TOURS}, section VI`,
      metric: 'finalNodes',
      of: { variants: ['zbdd'] },
      to: { variants: ['fbdd'] },
      atLeast: 1,
      strict: true,
    },
  ],
});
