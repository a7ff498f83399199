import { familyExperiment } from './family-experiment.ts';

export const alu = familyExperiment({
  family: 'alu',
  title: 'Arithmetic and logic unit',
  caption: 'Eight operations on two N-bit numbers, with carry and zero flags.',
  pinsAllKinds: true,
  sizes: { smoke: [8], quick: [8, 32], paper: [8, 32, 128, 512, 1024] },
  axis: 'log',
});
