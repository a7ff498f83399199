import type { Experiment } from '../experiment.ts';
import { distances } from './distances.ts';
import { evmddStateSpaces } from './evmdd-state-spaces.ts';
import { iterations } from './iterations.ts';
import { orders } from './orders.ts';
import { saturation } from './saturation.ts';
import { shortestPaths } from './shortest-paths.ts';
import { targets } from './targets.ts';

export const netExperiments: readonly Experiment[] = [
  iterations,
  saturation,
  distances,
  shortestPaths,
  evmddStateSpaces,
  orders,
  targets,
];
