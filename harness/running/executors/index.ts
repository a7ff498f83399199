import type { OpenExecutor } from '../../planning/cell.ts';
import { openLocal } from './local.ts';
import { openSlurm } from './slurm/index.ts';

/** An executor's `jobs` overrides the command's default number of jobs. */
export const executors: readonly { name: string; open: OpenExecutor; jobs?: number }[] = [
  { name: 'local', open: openLocal },
  { name: 'slurm', open: openSlurm, jobs: 500 },
];
