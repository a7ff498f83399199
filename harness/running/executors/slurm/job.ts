/**
 * The entry point of a Slurm job: `node job.js SPOOL BATCH`. Its cells run as in a local run, with the
 * same limits.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { Mutex } from 'async-mutex';
import type { Cell, Result } from '../../../planning/cell.ts';
import { processorModel } from '../../machine.ts';
import { toTurnPolicy } from '../../turn-rules.ts';
import { takeTurns } from '../../turns.ts';
import { openLocal } from '../local.ts';
import { Spool } from './spool.ts';

/**
 * Slurm ends a job by signalling all its processes. The job waits this long for its own signal, so that a
 * cell that was killed first is not reported as a crash.
 */
const SIGNAL_MILLISECONDS = 1000;

const [folder, batch] = process.argv.slice(2);
const spool = new Spool(folder);
const assignment = spool.readBatch(batch)[Number(process.env.SLURM_ARRAY_TASK_ID)];
const { cells, rules } = assignment;
const executor = openLocal({ jobs: 1, cells: 1 });
const mutex = new Mutex();
const execute = (cell: Cell) =>
  mutex.runExclusive(() => executor.execute(cell, new AbortController().signal));
const results: Result[] = [];
if (rules === undefined) for (const cell of cells) results.push(await execute(cell));
else
  await takeTurns(
    cells,
    toTurnPolicy(rules),
    execute,
    (cell, result) => (results[cells.indexOf(cell)] = result),
  );
await executor.close();
if (results.some(({ status }) => status === 'error')) await sleep(SIGNAL_MILLISECONDS);
spool.deliver(assignment, { results, cpu: processorModel() });
