import { familyExperiment } from './family-experiment.ts';

export const queens = familyExperiment({
  family: 'queens',
  title: 'N queens',
  caption:
    'All placements of N queens, one variable per square. Few squares hold a queen, which suits zero suppression.',
  pinsAllKinds: true,
  sizes: { smoke: [8], quick: [6, 7, 8], paper: [6, 7, 8, 9, 10, 11, 12, 13] },
  timedAtQuick: { size: 9 },
});
