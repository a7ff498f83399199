import type { Experiment } from '../experiment.ts';
import { minimization } from './minimization.ts';
import { nzqsat } from './nzqsat.ts';
import { qbddFeatures } from './qbdd-features.ts';
import { qbfSolvers } from './qbf-solvers.ts';
import { qprezPartitions } from './qprez-partitions.ts';
import { synthesisPlanning } from './synthesis-planning.ts';
import { synthesisFamilies, synthesisSuite } from './synthesis.ts';
import { unorderedBdds } from './unordered-bdds.ts';

export const quantifiedExperiments: readonly Experiment[] = [
  qbfSolvers,
  qbddFeatures,
  qprezPartitions,
  nzqsat,
  synthesisFamilies,
  synthesisSuite,
  synthesisPlanning,
  minimization,
  unorderedBdds,
];
