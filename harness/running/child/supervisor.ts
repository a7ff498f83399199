/**
 * The main thread of a cell's process: `node supervisor.cjs PARENT_PID`.
 *
 * The cell is solved in a worker, for its deep stack, which leaves this thread free to enforce the
 * limits while the worker is in a tight loop. It ends the process by killing it, and does so too if
 * the harness dies, so no cell outlives its run.
 */
import { readFileSync, writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { chooseStackMebibytes } from '../../../suites/core/reservable-memory.ts';
import { listChildren, readCommandLine } from '../../../suites/peers/process-status.ts';
import { type ProcessWatch, watchProcess } from '../../../suites/peers/process-watch.ts';
import { type Cell, type Result, unsolved } from '../../planning/cell.ts';
import { HAS_PROC, ownPeakRss } from './memory.ts';
import { type ChildReport, type Message, REPORT_DESCRIPTOR, type Stage } from './protocol.ts';

const MEBIBYTE = 2 ** 20;
/** V8's own heap limit is set so high that the cell's memory limit always applies first. */
const HEAP_MEBIBYTES = 2 ** 18;
/** While it serves an outside program, this process may grow by the cell's limit, or by this if it is more. */
const MIN_SERVING_BYTES = 512 * MEBIBYTE;
const POLL_MILLISECONDS = 10;
const CHILDREN_MILLISECONDS = 50;

const parent = Number(process.argv[2]);
const worker = new Worker(new URL('worker.cjs', import.meta.url), {
  resourceLimits: { stackSizeMb: chooseStackMebibytes(), maxOldGenerationSizeMb: HEAP_MEBIBYTES },
});

const watched = new Map<number, ProcessWatch>();
let isOutside = false;
let memoryBytes = Infinity;
/** The limit on this process. It differs from the cell's if the cell is solved by an outside program. */
let ownBytes = Infinity;
let busySince: number | undefined;
let current: { stage: Stage; seconds: number; deadline: number } = {
  stage: 'loading',
  seconds: 0,
  deadline: Infinity,
};
let interim: Result | undefined;
const bounds = new Map<string, number>();
let progress: number | undefined;
let finalDeadline = Infinity;

function killAll(): void {
  for (const one of watched.values()) one.kill();
  // Without `/proc` a watch knows no process, so the ids themselves are used.
  for (const pid of [...(HAS_PROC ? [] : watched.keys()), -process.pid, process.pid]) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // The process has already ended, or this system has no process groups.
    }
  }
}

/** Adds to the result of an unfinished solve how far it got, and the lower bounds that it had proved. */
function withProgress(result: Result): Result {
  if (result.status === 'ok' || result.status === 'error') return result;
  const shown = [...bounds].map(([field, value]) => `; ${field}: at least ${value}`).join('');
  const atLeast = bounds.size === 0 ? undefined : Object.fromEntries(bounds);
  return { ...result, message: result.message + shown, atLeast, progress };
}

/** A variant is charged with the memory of a program that it started, unless it is a peer and has measured that. */
function withWatchedMemory(result: Result): Result {
  if (result.status !== 'ok' || (isOutside && 'peakRssBytes' in result.metrics)) return result;
  const peaks = Array.from(watched.values(), (one) => one.peakBytes());
  const peakRssBytes = peaks.reduce((a, b) => Math.max(a, b), Number(result.metrics.peakRssBytes) || 0);
  return peakRssBytes === 0 ? result : { ...result, metrics: { ...result.metrics, peakRssBytes } };
}

function end(result: Result): void {
  const now = performance.now();
  const report: ChildReport = {
    result: withProgress(withWatchedMemory(result)),
    busySeconds: (now - (busySince ?? now)) / 1000,
  };
  const bytes = Buffer.from(JSON.stringify(report));
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(REPORT_DESCRIPTOR, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break;
    }
  }
  killAll();
}

function hitLimit(status: 'timeout' | 'memout', limit: number, amount: string): void {
  const isSolving = current.stage === 'solving';
  const message = `passed the limit of ${amount}${isSolving ? '' : ` while ${current.stage}`}`;
  // Only a limit that was hit while solving says anything about the variant's time or memory.
  if (interim === undefined) end(unsolved(status, message, isSolving ? limit : undefined));
  else end({ ...interim, message: interim.message ?? message });
}

const hitMemoryLimit = () => {
  hitLimit('memout', memoryBytes, `${Number((memoryBytes / MEBIBYTE).toFixed(1))} MiB`);
};

function watch(pid: number): void {
  if (!watched.has(pid)) watched.set(pid, watchProcess(pid, memoryBytes, hitMemoryLimit));
}

/** Blocks until the cell arrives. If the harness dies first, the input is empty and this throws. */
function awaitCell(): void {
  writeSync(REPORT_DESCRIPTOR, '\n');
  const cell = JSON.parse(readFileSync(0, 'utf8')) as Cell;
  memoryBytes = cell.limits.memoryBytes;
  isOutside = cell.isOutside === true;
  ownBytes = isOutside ? ownPeakRss() + Math.max(memoryBytes, MIN_SERVING_BYTES) : memoryBytes;
  busySince = performance.now();
  finalDeadline = busySince + 1000 * (cell.trial?.totalSeconds ?? Infinity);
  worker.postMessage(cell);
}

function beginStage({ stage, seconds }: { stage: Stage; seconds: number }): void {
  const secondsLeft = Math.max(0, Math.floor((finalDeadline - performance.now()) / 10) / 100);
  const allowed = Math.min(seconds, secondsLeft);
  current = { stage, seconds: allowed, deadline: performance.now() + 1000 * allowed };
}

worker.on('message', (message: Message) => {
  if (message.type === 'ready') awaitCell();
  else if (message.type === 'stage') beginStage(message);
  else if (message.type === 'progress') progress = message.share;
  else if (message.type === 'watch') watch(message.pid);
  else if (message.type === 'bound') bounds.set(message.field, message.value);
  else if (message.type === 'interim') interim = message.result;
  else end(message.result);
});
worker.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') hitMemoryLimit();
  else end(unsolved('error', String(error)));
});
worker.on('exit', (status) => {
  end(unsolved('error', `the variant ended with status ${status} and no answer`));
});

setInterval(() => {
  if (process.ppid !== parent) killAll();
  if (ownPeakRss() > ownBytes) hitMemoryLimit();
  if (performance.now() > current.deadline) hitLimit('timeout', current.seconds, `${current.seconds} s`);
}, POLL_MILLISECONDS);

// A peer watches the programs that it starts. Those of any other variant are found here.
const ownCommandLine = readCommandLine(process.pid);
setInterval(() => {
  if (isOutside) return;
  // Until a child has loaded its program, it is a copy of this process, with this process's memory.
  for (const pid of listChildren(process.pid)) if (readCommandLine(pid) !== ownCommandLine) watch(pid);
}, CHILDREN_MILLISECONDS);
