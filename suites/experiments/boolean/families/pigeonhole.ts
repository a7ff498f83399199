import { familyExperiment } from './family-experiment.ts';

export const pigeonhole = familyExperiment({
  family: 'pigeonhole',
  title: 'Pigeonhole',
  caption:
    'N + 1 pigeons in N holes. The result is the constant false, so the peak is what tells the variants apart.',
  sizes: { smoke: [8], quick: [6, 9], paper: [6, 8, 10, 12, 14, 16, 18, 20] },
  timedAtQuick: { size: 12 },
});
