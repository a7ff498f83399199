/**
 * The executor `slurm`. An exact cell is one job, and so are all the turns of one comparison, which therefore meet
 * the same node. Jobs that become ready together and need the same resources share an array. Results come back
 * through a folder, so the cluster must share a file system.
 */
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { sum } from '../../../../reports/analysis/statistics.ts';
import { groupBy } from '../../../../reports/records/group-by.ts';
import { commandLine } from '../../../../reports/records/shell.ts';
import { MEBIBYTE } from '../../../../reports/records/units.ts';
import { InputError } from '../../../../suites/core/input-error.ts';
import { packageRoot } from '../../../../suites/core/package-root.ts';
import { type OpenExecutor, type Result, unsolved } from '../../../planning/cell.ts';
import { MIN_STAGE_SECONDS } from '../../child/protocol.ts';
import { warn } from '../../output.ts';
import { cancelJobs, type JobResources, listJobs, submitArray } from './commands.ts';
import { classifyRefusal, isStuck } from './reasons.ts';
import { type Assignment, assignmentId, Spool } from './spool.ts';
import { Throttle } from './throttle.ts';

const JOB = join(packageRoot(), 'dist', 'harness', 'running', 'executors', 'slurm', 'job.js');
/** Slurm's default allows the indices 0 to 1,000. */
const MAX_ARRAY_SIZE = 1000;
const POLL_MILLISECONDS = 500;
/** Slurm's manual asks programs to call squeue sparingly. */
const QUEUE_MILLISECONDS = 10_000;
const MAX_ATTEMPTS = 3;
/** A cell's first turn loads, solves, checks and repeats. A later one has two stages that can be long. */
const [FIRST_STAGES, LATER_STAGES] = [4, 2];
/** A cell takes further turns only if it is short, or within the budget of its question. */
const USUAL_TURNS = 2;
/** A job also needs the time and memory of its own Node process. */
const [SPARE_MINUTES, SPARE_MEBIBYTES] = [2, 192];

interface Pending {
  readonly assignment: Assignment;
  readonly resolve: (results: readonly Result[]) => void;
  readonly reject: (reason: unknown) => void;
  job?: string;
  attempts: number;
  /** The job was not in the queue at the last poll. A shared file system may show its result late. */
  wasMissing: boolean;
}

function computeResources({ cells, rules }: Assignment): JobResources {
  const seconds = cells.map(({ limits: { timeoutSeconds, repeat = USUAL_TURNS } }) => {
    const stages = FIRST_STAGES + (rules === undefined ? 0 : LATER_STAGES * (repeat - 1));
    return stages * Math.max(timeoutSeconds, MIN_STAGE_SECONDS);
  });
  return {
    minutes: SPARE_MINUTES + Math.ceil((sum(seconds) + (rules?.budgetSeconds ?? 0)) / 60),
    mebibytes:
      Math.ceil(Math.max(...cells.map(({ limits }) => limits.memoryBytes)) / MEBIBYTE) + SPARE_MEBIBYTES,
    cores: Math.max(...cells.map(({ cores = 1 }) => cores)),
  };
}

export const openSlurm: OpenExecutor = ({ folder }) => {
  const spool = new Spool(folder === undefined ? `.ddbench-slurm-${randomUUID()}` : join(folder, '.slurm'));
  const earlier = spool.jobs();
  const pending = new Map<string, Pending>();
  const cpus = new Set<string>();
  const warned = new Set<string>();
  const throttle = new Throttle();
  let hasBeenAccepted = earlier.size > 0;
  const closing = new AbortController();

  function warnOnce(line: string): void {
    if (!warned.has(line)) warn(line);
    warned.add(line);
  }

  function collect(): void {
    for (const id of spool.delivered().filter((name) => pending.has(name))) {
      const { results, cpu } = spool.readDelivery(id);
      cpus.add(cpu);
      pending.get(id)?.resolve(results);
      pending.delete(id);
    }
  }

  /** Throws unless waiting, or submitting less, can help. */
  function handleRefusal(message: string, queued: number, tried: number): void {
    const refusal = classifyRefusal(message);
    const canWait =
      refusal === 'full' ||
      (refusal === 'unreachable' && hasBeenAccepted) ||
      (refusal === 'too many' && (queued > 0 || tried > 1));
    if (!canWait) throw new InputError(message);
    warnOnce(`Slurm takes no more jobs for now, so the run waits and submits fewer: ${message}`);
    throttle.noteRefused(queued, tried);
  }

  async function submit(): Promise<void> {
    const due = [...pending.values()].filter(({ job }) => job === undefined);
    let queued = pending.size - due.length;
    for (const alike of groupBy(due, ({ assignment }) =>
      JSON.stringify(computeResources(assignment)),
    ).values()) {
      const some = alike.slice(0, Math.min(MAX_ARRAY_SIZE, throttle.room(queued)));
      if (some.length === 0) return;
      const batch = spool.writeBatch(some.map(({ assignment }) => assignment));
      const script = `#!/bin/sh\nexec ${commandLine([process.execPath, JOB, spool.path, batch])}\n`;
      const resources = computeResources(some[0].assignment);
      const reply = await submitArray(spool.jobName, spool.path, script, some.length, resources);
      if ('refusal' in reply) {
        handleRefusal(reply.refusal, queued, some.length);
        return;
      }
      hasBeenAccepted = true;
      throttle.noteAccepted();
      queued += some.length;
      spool.recordArray(reply.array, batch);
      some.forEach((one, at) => {
        Object.assign(one, { job: `${reply.array}_${at}`, attempts: one.attempts + 1, wasMissing: false });
      });
    }
  }

  function handleLostJob(id: string, one: Pending, job: string): void {
    const why = spool.readLastLogLine(job) ?? 'it was cancelled, or its node does not see this folder';
    one.job = undefined;
    if (one.attempts < MAX_ATTEMPTS) warn(`Slurm job ${job} left no result and is submitted again: ${why}`);
    else {
      const lost = unsolved(
        'error',
        `${MAX_ATTEMPTS} Slurm jobs left no result; the last was ${job}: ${why}`,
      );
      one.resolve(one.assignment.cells.map(() => lost));
      pending.delete(id);
    }
  }

  async function inspectQueue(): Promise<void> {
    const queue = await listJobs(spool.jobName);
    if (typeof queue === 'string') {
      warnOnce(`The jobs go on, but Slurm does not list them: ${queue}`);
      return;
    }
    for (const reason of queue.values()) if (isStuck(reason)) warnOnce(`Slurm holds jobs back: ${reason}`);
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

  const assign = (assignment: Assignment, signal: AbortSignal) =>
    new Promise<readonly Result[]>((resolve, reject) => {
      signal.throwIfAborted();
      const id = assignmentId(assignment);
      pending.set(id, { assignment, resolve, reject, job: earlier.get(id), attempts: 0, wasMissing: false });
      signal.onabort = () => {
        closing.abort();
      };
    });

  return {
    execute: async (cell, signal) => (await assign({ cells: [cell] }, signal))[0],
    executeTurns: (cells, rules, signal) => assign({ cells, rules }, signal),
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
