import type { Experiment } from '../experiment.ts';
import { boundedSearch } from './bounded.ts';
import { existsGlobally, existsUntil } from './ctl.ts';
import { distances } from './distances.ts';
import { evmddStateSpaces } from './evmdd-state-spaces.ts';
import { explicitSearch } from './explicit.ts';
import { generation } from './generation.ts';
import { harderNets } from './contest/harder-nets.ts';
import { iterations } from './iterations.ts';
import { steadyStates, transientStates } from './markov.ts';
import { orders } from './contest/orders.ts';
import { onPapersLevels } from './papers-levels.ts';
import { saturation } from './saturation.ts';
import { minimalSemiflows } from './semiflows.ts';
import { shortestPaths } from './shortest-paths.ts';
import { targets } from './contest/targets.ts';
import { timedNets } from './timed.ts';

export const netExperiments: readonly Experiment[] = [
  iterations,
  saturation,
  distances,
  shortestPaths,
  evmddStateSpaces,
  generation,
  explicitSearch,
  existsUntil,
  existsGlobally,
  boundedSearch,
  minimalSemiflows,
  timedNets,
  steadyStates,
  transientStates,
  orders,
  harderNets,
  targets,
].map(onPapersLevels);
