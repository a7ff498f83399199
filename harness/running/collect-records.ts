/** Runs the exact cells on all cores, and then the timed cells with nothing else running. */

import { cellKey } from '../../reports/records/naming.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import type { Run } from '../../reports/records/run.ts';
import {
  type Cell,
  type Executor,
  type OpenExecutor,
  type Result,
  toRecord,
  type TurnRules,
} from '../planning/cell.ts';
import { crossCheck } from '../results/agreement.ts';
import { fittingJobs } from './machine.ts';
import { showProgress } from './progress.ts';
import { runCells } from './schedule.ts';
import { listenForStop } from './stop.ts';
import { toTurnPolicy } from './turn-rules.ts';
import type { TurnPolicy } from './turns.ts';

export interface Work {
  readonly cells: readonly Cell[];
  readonly run: Run;
  readonly open: OpenExecutor;
  readonly out?: string;
  /** The number of exact cells that run at once. By default, as many as the cores and the memory hold. */
  readonly exactJobs?: number;
  /** The claims come from the section of each experiment. */
  readonly turns: Omit<TurnRules, 'claims'>;
  /** It gets the result of a cell's first turn at once, and may print. */
  readonly onResult?: (record: CellRecord) => void;
}

/** An exact cell that several experiments need runs once, if they give it the same limits. */
function sharingResults(execute: Executor['execute']): Executor['execute'] {
  const results = new Map<string, Promise<Result>>();
  return (cell, signal) => {
    const key = JSON.stringify([cellKey({ ...cell.name, experiment: undefined }), cell.file, cell.limits]);
    const result = results.get(key) ?? execute(cell, signal);
    results.set(key, result);
    return result;
  };
}

/** Runs the cells that have no record yet, until all have one or a signal arrives. */
export async function collectRecords(
  work: Work,
  earlier: readonly CellRecord[],
  onRecord: (record: CellRecord) => void,
) {
  const { cells, open, run, out } = work;
  const records = new Map(earlier.map((record) => [cellKey(record), record]));
  const stop = listenForStop();
  const progress = showProgress(cells.length, earlier.length);
  let cpus: string[] | undefined;

  const findRules = (experiment?: string): TurnRules => ({
    ...work.turns,
    claims: run.sections.find(({ name }) => name === experiment)?.claims,
  });

  function announce(cell: Cell, result: Result): void {
    const { onResult } = work;
    if (onResult === undefined || (cell.turn ?? 1) > 1) return;
    progress.interrupt(() => {
      onResult(toRecord(cell, result));
    });
  }

  async function runPhase(policy?: TurnPolicy): Promise<void> {
    const isTimed = policy !== undefined;
    const pending = cells.filter((cell) => cell.isTimed === isTimed && !records.has(cellKey(cell.name)));
    if (pending.length === 0) return;
    const jobs = isTimed ? run.jobs : (work.exactJobs ?? fittingJobs(pending));
    const executor = open({ jobs, cells: pending.length, folder: out });
    const execute = isTimed ? executor.execute : sharingResults(executor.execute);
    const { executeTurns } = executor;
    try {
      await runCells({
        cells: pending,
        finished: [...records.values()],
        jobs,
        policy,
        async execute(cell, signal) {
          const result = await execute(cell, signal);
          announce(cell, result);
          return result;
        },
        executeTurns:
          executeTurns &&
          (async (group, signal) => {
            const results = await executeTurns(group, findRules(group[0].name.experiment), signal);
            for (const [at, cell] of group.entries()) announce(cell, results[at]);
            return results;
          }),
        signal: stop.signal,
        onStart(cell) {
          progress.started(cell.name);
        },
        onRecord(record) {
          onRecord(record);
          records.set(cellKey(record), record);
          progress.finished(record);
        },
      });
    } finally {
      await executor.close();
      if (executor.cpus !== undefined) cpus = [...(cpus ?? []), ...executor.cpus()];
    }
  }

  try {
    await runPhase();
    await runPhase({
      budgetSeconds: work.turns.budgetSeconds,
      findUndecided: (some) => toTurnPolicy(findRules(some.at(0)?.experiment)).findUndecided(some),
    });
  } catch (error) {
    if (stop.by() === undefined) throw error;
  } finally {
    stop.close();
    progress.stop();
  }
  return {
    records: crossCheck(cells.flatMap(({ name }) => records.get(cellKey(name)) ?? [])),
    stoppedBy: stop.by(),
    cpus,
  };
}
