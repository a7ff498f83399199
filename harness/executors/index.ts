import type { OpenExecutor } from '../cell.ts';
import { openLocal } from './local.ts';
import { openSlurm } from './slurm/index.ts';

/** `jobs` replaces the command's own default. */
export const executors: readonly { name: string; open: OpenExecutor; jobs?: number }[] = [
  { name: 'local', open: openLocal },
  { name: 'slurm', open: openSlurm, jobs: 500 },
];
