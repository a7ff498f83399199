/**
 * The times of a race come from single processes that shared the machine, so they only pick the finalists.
 * Those then take turns alone, as in `run`.
 */
import { findTies } from '../../reports/analysis/ranks.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import type { Cell } from '../planning/cell.ts';
import { openLocal } from '../running/executors/local.ts';
import { runCells } from '../running/schedule.ts';
import type { Finished } from './standings.ts';

const MAX_FINALISTS = 4;
/** A finalist took at most this many times as long as the fastest. */
const MAX_LAG = 3;
/** Two turns give an interval. Each is a cold solve, a warm one, and about this long for warming up. */
const MIN_TURNS = 2;
const WARMING_SECONDS = 0.4;

/** Returns as many of the fastest as can have their turns in the time that is left. */
export function chooseFinalists(finished: readonly Finished[], secondsLeft: number): Finished[] {
  let needed = 0;
  return finished.slice(0, MAX_FINALISTS).filter(({ seconds, wallSeconds = 0 }) => {
    needed += MIN_TURNS * (wallSeconds + seconds + WARMING_SECONDS);
    return seconds <= MAX_LAG * finished[0].seconds && needed <= secondsLeft;
  });
}

/** Returns the records of the finalists that had their turns before time was up. */
export async function runFinals(
  cells: readonly Cell[],
  secondsLeft: number,
  stopped: AbortSignal,
): Promise<CellRecord[]> {
  const records: CellRecord[] = [];
  const signal = AbortSignal.any([stopped, AbortSignal.timeout(Math.max(0, Math.floor(1000 * secondsLeft)))]);
  const executor = openLocal({ jobs: 1, cells: cells.length });
  try {
    await runCells({
      cells,
      finished: [],
      jobs: 1,
      policy: { budgetSeconds: secondsLeft, findUndecided: findTies },
      execute: executor.execute,
      signal,
      onStart: () => undefined,
      onRecord: (record) => records.push(record),
    });
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    await executor.close();
  }
  return records;
}
