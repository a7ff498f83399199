import { familyExperiment } from './family-experiment.ts';

export const comparator = familyExperiment({
  family: 'comparator',
  title: 'Comparator',
  caption: 'Less, equal and greater on two N-bit numbers, most significant bits on top.',
  sizes: { smoke: [16], quick: [16, 64], paper: [16, 64, 256, 1024, 4096] },
  axis: 'log',
});
