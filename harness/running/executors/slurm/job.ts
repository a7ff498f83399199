/**
 * The entry point of a Slurm job: `node job.js SPOOL BATCH`. The cell runs as in a local run, with the
 * same limits.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { processorModel } from '../../machine.ts';
import { openLocal } from '../local.ts';
import { Spool } from './spool.ts';

/**
 * Slurm ends a job by signalling all its processes. The job waits this long for its own signal, so that a
 * cell that was killed first is not reported as a crash.
 */
const SIGNAL_MILLISECONDS = 1000;

const [folder, batch] = process.argv.slice(2);
const spool = new Spool(folder);
const cell = spool.readBatch(batch)[Number(process.env.SLURM_ARRAY_TASK_ID)];
const { execute, close } = openLocal({ jobs: 1, cells: 1 });
const result = await execute(cell, new AbortController().signal);
await close();
if (result.status === 'error') await sleep(SIGNAL_MILLISECONDS);
spool.deliver(cell, { result, cpu: processorModel() });
