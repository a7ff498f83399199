import { familyExperiment } from './family-experiment.ts';

export const counter = familyExperiment({
  family: 'counter',
  title: 'Counter',
  caption:
    'The transition relation of an N-bit counter: narrow and deep. Kinds that cannot skip free variables pay for every level in every operation.',
  sizes: { smoke: [32], quick: [16, 128], paper: [16, 64, 256, 1024, 4096, 16384] },
  axis: 'log',
});
