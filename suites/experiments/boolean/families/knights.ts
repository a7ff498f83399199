import { familyExperiment } from './family-experiment.ts';

export const knights = familyExperiment({
  family: 'knights',
  title: "Knight's moves",
  caption: "The matchings of white to black squares by knight's moves. An odd board has none.",
  sizes: { smoke: [6], quick: [4, 6], paper: [4, 5, 6, 7, 8] },
  timedAtQuick: { size: 6 },
});
