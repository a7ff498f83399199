/** What a Slurm job runs: `node job.js SPOOL BATCH`. Its cell gets the limits and the process of a local run. */
import { setTimeout as sleep } from 'node:timers/promises';
import { processorModel } from '../../machine.ts';
import { openLocal } from '../local.ts';
import { Spool } from './spool.ts';

/** Slurm ends a job by signalling all its processes. If the cell's goes first, that is not its crash. */
const SIGNAL_MILLISECONDS = 1000;

const [folder, batch] = process.argv.slice(2);
const spool = new Spool(folder);
const cell = spool.readBatch(batch)[Number(process.env.SLURM_ARRAY_TASK_ID)];
const { execute, close } = openLocal({ jobs: 1, cells: 1 });
const result = await execute(cell, new AbortController().signal);
await close();
if (result.status === 'error') await sleep(SIGNAL_MILLISECONDS);
spool.deliver(cell, { result, cpu: processorModel() });
