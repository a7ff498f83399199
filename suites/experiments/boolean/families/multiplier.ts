import { familyExperiment } from './family-experiment.ts';

export const multiplier = familyExperiment({
  family: 'multiplier',
  title: 'Multiplier',
  caption: 'All outputs of an N-bit array multiplier: exponential for every kind.',
  sizes: { smoke: [7], quick: [5, 7], paper: [6, 7, 8, 9, 10, 11, 12, 13, 14] },
  timedAtQuick: { size: 9 },
});
