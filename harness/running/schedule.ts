/**
 * Runs groups of cells, several at a time. Each size of a family waits for the next smaller one, and is
 * skipped if that hit a limit. Which cells are tried therefore does not depend on the number of jobs.
 */
import { Semaphore } from 'async-mutex';
import { groupBy } from '../../reports/records/group-by.ts';
import { cellKey, questionKey } from '../../reports/records/naming.ts';
import type { CellName, CellRecord } from '../../reports/records/record.ts';
import { type Cell, type Executor, type Result, toRecord, unsolved } from '../planning/cell.ts';
import { takeTurns, type TurnPolicy } from './turns.ts';

export interface Schedule {
  readonly cells: readonly Cell[];
  /** The records that the run has so far. Their cells are not run again. */
  readonly finished: readonly CellRecord[];
  readonly jobs: number;
  /** With a policy, the cells of each question take turns. Without one, each cell runs once, cold. */
  readonly policy?: TurnPolicy;
  readonly execute: Executor['execute'];
  /** If the executor takes all the turns of a question by itself, this returns the result of each cell. */
  readonly executeTurns?: (cells: readonly Cell[], signal: AbortSignal) => Promise<readonly Result[]>;
  readonly signal: AbortSignal;
  readonly onStart: (cell: Cell) => void;
  readonly onRecord: (record: CellRecord) => void;
}

/** Maps the key of each generated cell to the key of the next smaller size. */
function smallerSizes(names: readonly CellName[]): Map<string, string> {
  const generated = names.filter(({ family }) => family !== undefined);
  const smaller = new Map<string, string>();
  for (const series of groupBy(generated, (name) =>
    cellKey({ ...name, instance: name.family ?? '' }),
  ).values()) {
    series.sort((a, b) => (a.size ?? 0) - (b.size ?? 0));
    for (let at = 1; at < series.length; at++) smaller.set(cellKey(series[at]), cellKey(series[at - 1]));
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
  policy,
  execute,
  executeTurns,
  signal,
  onStart,
  onRecord,
}: Schedule): Promise<void> {
  const records = new Map(finished.map((record) => [cellKey(record), record]));
  const pending = cells.filter(({ name }) => !records.has(cellKey(name)));
  const smaller = smallerSizes([...finished, ...pending.map(({ name }) => name)]);
  const groups = [
    ...groupBy(pending, ({ name }) => (policy === undefined ? cellKey : questionKey)(name)).values(),
  ];
  const queue = groups.values();
  /** The waiting groups, by the cell that each waits for. The job that finishes that cell takes them next. */
  const waiting = new Map<string, Cell[][]>();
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

  function finish(cell: Cell, result: Result): void {
    const record = toRecord(cell, result);
    records.set(cellKey(record), record);
    onRecord(record);
  }

  async function runGroup(group: readonly Cell[]): Promise<void> {
    const tried: Cell[] = [];
    for (const cell of group) {
      const skipped = skipAfter(records.get(smaller.get(cellKey(cell.name)) ?? ''));
      if (skipped === undefined) tried.push(cell);
      else finish(cell, skipped);
    }
    if (policy === undefined) for (const cell of tried) finish(cell, await onCores(cell));
    else if (executeTurns === undefined) await takeTurns(tried, policy, onCores, finish);
    else if (tried.length > 0) {
      tried.forEach(onStart);
      (await executeTurns(tried, signal)).forEach((result, at) => {
        finish(tried[at], result);
      });
    }
  }

  async function work(): Promise<void> {
    const woken: Cell[][] = [];
    for (let group; (group = woken.pop() ?? queue.next().value) !== undefined;) {
      const keys = group.map(({ name }) => cellKey(name));
      const awaited = keys.flatMap((key) => smaller.get(key) ?? []).find((key) => !records.has(key));
      if (awaited !== undefined) {
        waiting.set(awaited, [...(waiting.get(awaited) ?? []), group]);
        continue;
      }
      await runGroup(group);
      woken.push(...keys.flatMap((key) => waiting.get(key) ?? []));
    }
  }

  await allSettledOrThrow(Array.from({ length: Math.min(jobs, groups.length) }, work), signal);
}

/** After a stop, every job first saves the turns that it has. Any other error ends the run at once. */
async function allSettledOrThrow(workers: readonly Promise<void>[], signal: AbortSignal): Promise<void> {
  try {
    await Promise.all(workers);
  } finally {
    if (signal.aborted) await Promise.allSettled(workers);
  }
}
