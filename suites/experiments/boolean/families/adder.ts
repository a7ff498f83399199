import { familyExperiment } from './family-experiment.ts';

export const adder = familyExperiment({
  family: 'adder',
  title: 'Adder',
  caption: 'All outputs of an N-bit ripple-carry adder, most significant bits on top.',
  sizes: { smoke: [16], quick: [16, 64], paper: [16, 64, 256, 1024, 4096] },
  axis: 'log',
});
