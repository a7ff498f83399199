import { familyExperiment } from './family-experiment.ts';

export const dictionary = familyExperiment({
  family: 'dictionary',
  title: 'Dictionary',
  caption: 'N English words, each character as the bits of its code or as one variable per letter.',
  sizes: { smoke: [60], quick: [50, 300], paper: [1000, 4000, 16000, 64000, 274137] },
  axis: 'log',
  timedAtQuick: { size: 2500, options: { encoding: 'binary' } },
  options: { encoding: ['binary', 'one-hot'] },
});
