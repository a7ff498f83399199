import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Cell } from '../planning/cell.ts';

/** Returns how many of these cells the cores and the memory hold at once. */
export function fittingJobs(cells: readonly Cell[]): number {
  const largest = cells.reduce((most, { limits }) => Math.max(most, limits.memoryBytes), 1);
  return Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / largest)));
}

export const processorModel = (): string => cpus().at(0)?.model.trim() ?? 'unknown';
