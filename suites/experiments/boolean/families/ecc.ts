import { familyExperiment } from './family-experiment.ts';

export const ecc = familyExperiment({
  family: 'ecc',
  title: 'Error correction',
  caption: 'A Hamming decoder for N data bits, made mostly of exclusive ors.',
  sizes: { smoke: [11], quick: [16, 32], paper: [8, 16, 32, 64, 128, 256, 512] },
  axis: 'log',
});
