/**
 * The executor `slurm`: each cell is one job of an array. Cells that become ready together and need the
 * same resources share an array. Results come back through a folder, so the cluster must share a file
 * system.
 */
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy } from '../../../../reports/records/group-by.ts';
import { commandLine } from '../../../../reports/records/shell.ts';
import { MEBIBYTE } from '../../../../reports/records/units.ts';
import { packageRoot } from '../../../../suites/core/package-root.ts';
import { type Cell, type OpenExecutor, type Result, unsolved } from '../../../planning/cell.ts';
import { MIN_STAGE_SECONDS } from '../../child/protocol.ts';
import { warn } from '../../output.ts';
import { cancelJobs, type JobResources, listJobs, submitArray } from './commands.ts';
import { cellId, Spool } from './spool.ts';

const JOB = join(packageRoot(), 'dist', 'harness', 'running', 'executors', 'slurm', 'job.js');
/** Slurm's default allows the indices 0 to 1,000. */
const MAX_ARRAY_SIZE = 1000;
const POLL_MILLISECONDS = 500;
/** Slurm's manual asks programs to call squeue sparingly. */
const QUEUE_MILLISECONDS = 10_000;
const MAX_ATTEMPTS = 3;
/**
 * A job's limits allow for four stages (loading, solving, checking and warm-up), plus the time and memory
 * of its own Node process.
 */
const [STAGES, SPARE_MINUTES, SPARE_MEBIBYTES] = [4, 2, 192];
/** A job that is pending for one of these reasons will not start by itself. */
const STUCK = /Held|Invalid|BadConstraints|Partition(Config|\w*Limit)|PerJob/;

interface Pending {
  readonly cell: Cell;
  readonly resolve: (result: Result) => void;
  readonly reject: (reason: unknown) => void;
  job?: string;
  attempts: number;
  /** The job was not in the queue at the last poll. A shared file system may show its result late. */
  wasMissing: boolean;
}

const computeResources = ({ limits, cores = 1 }: Cell): JobResources => ({
  minutes: SPARE_MINUTES + Math.ceil((Math.max(limits.timeoutSeconds, MIN_STAGE_SECONDS) * STAGES) / 60),
  mebibytes: Math.ceil(limits.memoryBytes / MEBIBYTE) + SPARE_MEBIBYTES,
  cores,
});

export const openSlurm: OpenExecutor = ({ folder }) => {
  const spool = new Spool(folder === undefined ? `.ddbench-slurm-${randomUUID()}` : join(folder, '.slurm'));
  const earlier = spool.jobs();
  const pending = new Map<string, Pending>();
  const cpus = new Set<string>();
  const warned = new Set<string>();
  const closing = new AbortController();

  function warnOnce(line: string): void {
    if (!warned.has(line)) warn(line);
    warned.add(line);
  }

  function collect(): void {
    for (const id of spool.delivered().filter((name) => pending.has(name))) {
      const { result, cpu } = spool.readDelivery(id);
      cpus.add(cpu);
      pending.get(id)?.resolve(result);
      pending.delete(id);
    }
  }

  async function submit(): Promise<void> {
    const due = [...pending.values()].filter(({ job }) => job === undefined);
    for (const alike of groupBy(due, ({ cell }) => JSON.stringify(computeResources(cell))).values()) {
      const some = alike.slice(0, MAX_ARRAY_SIZE);
      const batch = spool.writeBatch(some.map(({ cell }) => cell));
      const script = `#!/bin/sh\nexec ${commandLine([process.execPath, JOB, spool.path, batch])}\n`;
      const array = await submitArray(
        spool.jobName,
        spool.path,
        script,
        some.length,
        computeResources(some[0].cell),
      );
      spool.recordArray(array, batch);
      some.forEach((one, at) => {
        Object.assign(one, { job: `${array}_${at}`, attempts: one.attempts + 1, wasMissing: false });
      });
    }
  }

  function handleLostJob(id: string, one: Pending, job: string): void {
    const why = spool.readLastLogLine(job) ?? 'it was cancelled, or its node does not see this folder';
    one.job = undefined;
    if (one.attempts < MAX_ATTEMPTS) warn(`Slurm job ${job} left no result and is submitted again: ${why}`);
    else {
      one.resolve(
        unsolved('error', `${MAX_ATTEMPTS} Slurm jobs left no result; the last was ${job}: ${why}`),
      );
      pending.delete(id);
    }
  }

  async function inspectQueue(): Promise<void> {
    const queue = await listJobs(spool.jobName);
    if (typeof queue === 'string') {
      warnOnce(`The jobs go on, but Slurm does not list them: ${queue}`);
      return;
    }
    for (const reason of queue.values()) if (STUCK.test(reason)) warnOnce(`Slurm holds jobs back: ${reason}`);
    collect();
    for (const [id, one] of pending) {
      if (one.job === undefined || queue.has(one.job)) one.wasMissing = false;
      else if (one.wasMissing) handleLostJob(id, one, one.job);
      else one.wasMissing = true;
    }
  }

  async function watch(): Promise<void> {
    for (let inspected = -Infinity; ;) {
      await sleep(POLL_MILLISECONDS, undefined, { signal: closing.signal });
      collect();
      await submit();
      if (performance.now() - inspected < QUEUE_MILLISECONDS) continue;
      await inspectQueue();
      inspected = performance.now();
    }
  }

  const watching = watch().catch((error: unknown) => {
    for (const { reject } of pending.values()) reject(error);
  });

  return {
    execute: (cell, signal) =>
      new Promise((resolve, reject) => {
        const id = cellId(cell);
        pending.set(id, { cell, resolve, reject, job: earlier.get(id), attempts: 0, wasMissing: false });
        signal.onabort = () => {
          closing.abort();
        };
      }),
    cpus: () => [...cpus],
    async close() {
      closing.abort();
      await watching;
      const failure = pending.size === 0 ? undefined : cancelJobs(spool.jobName);
      if (failure === undefined) spool.remove();
      else warn(`The jobs named ${spool.jobName} could not be cancelled: ${failure}`);
    },
  };
};
