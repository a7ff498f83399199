/**
 * Runs cells, several at a time. Each size of a family waits for the next smaller one, and is skipped if
 * that hit a limit. Which cells are tried therefore does not depend on the number of jobs.
 */
import { Semaphore } from 'async-mutex';
import { groupBy } from '../../reports/records/group-by.ts';
import { cellKey } from '../../reports/records/naming.ts';
import { type CellRecord, FORMAT } from '../../reports/records/record.ts';
import { type Cell, type Executor, type Result, unsolved } from '../planning/cell.ts';

export interface Schedule {
  readonly cells: readonly Cell[];
  /** The records that an earlier attempt at this run left. Their cells are not run again. */
  readonly finished: readonly CellRecord[];
  readonly jobs: number;
  readonly execute: Executor['execute'];
  readonly signal: AbortSignal;
  readonly onStart: (cell: Cell) => void;
  readonly onRecord: (record: CellRecord) => void;
}

function smallerSizes(cells: readonly Cell[]): Map<Cell, Cell> {
  const generated = cells.filter(({ name }) => name.family !== undefined);
  const smaller = new Map<Cell, Cell>();
  for (const series of groupBy(generated, ({ name }) =>
    cellKey({ ...name, instance: name.family ?? '' }),
  ).values()) {
    series.sort((a, b) => (a.name.size ?? 0) - (b.name.size ?? 0));
    for (let at = 1; at < series.length; at++) smaller.set(series[at], series[at - 1]);
  }
  return smaller;
}

function skipAfter(smaller: CellRecord | undefined): Result | undefined {
  if (smaller?.status === 'skipped') return unsolved('skipped', smaller.message);
  if (smaller?.status !== 'timeout' && smaller?.status !== 'memout') return undefined;
  return unsolved(
    'skipped',
    `not tried, since ${smaller.instance} hit the ${smaller.status === 'timeout' ? 'time' : 'memory'} limit`,
  );
}

export async function runCells({
  cells,
  finished,
  jobs,
  execute,
  signal,
  onStart,
  onRecord,
}: Schedule): Promise<void> {
  const records = new Map(finished.map((record) => [cellKey(record), record]));
  const recordOf = (cell: Cell | undefined) => cell && records.get(cellKey(cell.name));
  const smaller = smallerSizes(cells);
  const queue = cells.filter((cell) => recordOf(cell) === undefined).values();
  /**
   * The waiting cells, keyed by the smaller size that each waits for. The job that finishes that size runs
   * the waiting cell next.
   */
  const waiting = new Map<Cell, Cell>();

  const cores = new Semaphore(jobs);

  /** A cell that needs more cores than there are jobs runs alone. */
  const onCores = (cell: Cell) =>
    cores.runExclusive(
      () => {
        signal.throwIfAborted();
        onStart(cell);
        return execute(cell, signal);
      },
      Math.min(cell.cores ?? 1, jobs),
    );

  async function work(): Promise<void> {
    for (let next = queue.next(); next.done !== true; next = queue.next()) {
      const before = smaller.get(next.value);
      if (before !== undefined && recordOf(before) === undefined) {
        waiting.set(before, next.value);
        continue;
      }
      for (let cell: Cell | undefined = next.value; cell !== undefined; cell = waiting.get(cell)) {
        const result = skipAfter(recordOf(smaller.get(cell))) ?? (await onCores(cell));
        const record: CellRecord = { format: FORMAT, ...cell.name, ...result };
        records.set(cellKey(record), record);
        onRecord(record);
      }
    }
  }

  await Promise.all(Array.from({ length: Math.min(jobs, cells.length) }, work));
}
