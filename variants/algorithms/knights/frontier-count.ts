/**
 * Counts closed knight's tours by frontier search, storing only a count with each state. No diagram is
 * kept.
 */
import { type Board, toPortrait } from '../../problems/board.ts';
import { countPaths, toursAsPaths } from './frontier.ts';

export function countByFrontier(board: Board): { count: bigint; peakStates: number } {
  const problem = toursAsPaths(toPortrait(board));
  if (problem === undefined) return { count: 0n, peakStates: 0 };
  const { counts, peakStates } = countPaths(problem);
  return { count: BigInt(counts.at(0) ?? 0), peakStates };
}
