import { familyExperiment } from './family-experiment.ts';
import { KNIGHTS_TOURS } from './sources.ts';

const MOVE_CODE = 'The size depends on how the moves of a square are numbered, which the paper does not say.';

export const knights = familyExperiment({
  family: 'knights',
  title: "Knight's moves",
  caption: "The matchings of white to black squares by knight's moves. An odd board has none.",
  sizes: { smoke: [6], quick: [4, 5, 6], paper: [4, 5, 6, 7, 8] },
  figures: [
    {
      label: 'α, the matchings on 8×8',
      source: `${KNIGHTS_TOURS}, Theorem 8`,
      of: { instances: ['knights:8'] },
      metric: 'answer.counts.0',
      value: '2849759680',
    },
    {
      label: 'ZBDD nodes on 8×8',
      source: `${KNIGHTS_TOURS}, Theorem 8`,
      of: { instances: ['knights:8'], variants: ['zbdd'] },
      metric: 'finalNodes',
      value: 406660,
      note: MOVE_CODE,
    },
    {
      label: 'OBDD nodes on 8×8',
      source: `${KNIGHTS_TOURS}, Theorem 8`,
      of: { instances: ['knights:8'], variants: ['fbdd'] },
      metric: 'finalNodes',
      value: 598472,
      note: MOVE_CODE,
    },
  ],
});
