/**
 * Synchronizes the threads of a kernel: waiting, stop-the-world pauses in which all run one job, and the
 * propagation of a failure.
 *
 * A waiting thread spins for a while and then sleeps, so having more threads than cores does little harm.
 */
import { StoreFullError } from '../../kernel/node-store.ts';
import type { SharedMemory } from './shared-memory.ts';

/** The job of the requested stop-the-world pause, or 0 if none is requested. */
const PAUSE_JOB = 0;
const ARRIVED = 1;
/** The number of times that all threads have passed the barrier. */
const PASSES = 2;
const SLEEPERS = 3;
const WAKEUPS = 4;
const FAILURE = 5;

/** The non-zero values of `FAILURE`. */
const REPORTING = 1;
const STORE_FULL = 2;
const OTHER = 3;

const SPINS_BEFORE_SLEEP = 1 << 12;

export interface Team {
  /**
   * Returns once `isOver` holds. The thread that makes it hold must call `wakeAll`. Throws if a thread has
   * failed.
   */
  readonly waitUntil: (isOver: () => boolean) => void;
  readonly wakeAll: () => void;
  /** Waits until all threads have reached this point. Call only inside a job. */
  readonly barrier: () => void;
  /**
   * Defines a job, and returns a function that runs it on all threads in a stop-the-world pause. All
   * threads must define the same jobs in the same order.
   */
  readonly defineJob: (job: () => void) => () => void;
  readonly isPauseRequested: () => boolean;
  /** Joins a stop-the-world pause if one is requested, and throws if a thread has failed. */
  readonly joinPause: () => void;
  /** Makes every other thread throw this error too. The kernel is unusable afterwards. */
  readonly fail: (error: unknown) => void;
}

export function joinTeam({ threads, teamWords: words, message }: SharedMemory): Team {
  const jobs: (() => void)[] = [];

  function wakeAll(): void {
    if (Atomics.load(words, SLEEPERS) === 0) return;
    Atomics.add(words, WAKEUPS, 1);
    Atomics.notify(words, WAKEUPS);
  }

  const hasFailed = () => Atomics.load(words, FAILURE) > REPORTING;

  function throwIfFailed(): void {
    if (!hasFailed()) return;
    const text = String.fromCharCode(...message.filter((code) => code !== 0));
    throw Atomics.load(words, FAILURE) === STORE_FULL ? new StoreFullError(text) : new Error(text);
  }

  function waitUntil(isOver: () => boolean): void {
    for (let spins = 0; !isOver(); spins++) {
      if (spins < SPINS_BEFORE_SLEEP) continue;
      const wakeups = Atomics.load(words, WAKEUPS);
      Atomics.add(words, SLEEPERS, 1);
      if (!isOver() && !hasFailed()) Atomics.wait(words, WAKEUPS, wakeups);
      Atomics.sub(words, SLEEPERS, 1);
      throwIfFailed();
      spins = 0;
    }
  }

  function barrier(endsPause: boolean): void {
    const passes = Atomics.load(words, PASSES);
    if (Atomics.add(words, ARRIVED, 1) < threads - 1) {
      waitUntil(() => Atomics.load(words, PASSES) !== passes);
      return;
    }
    Atomics.store(words, ARRIVED, 0);
    if (endsPause) Atomics.store(words, PAUSE_JOB, 0);
    Atomics.add(words, PASSES, 1);
    wakeAll();
  }

  function joinPause(): void {
    throwIfFailed();
    const called = Atomics.load(words, PAUSE_JOB);
    if (called === 0) return;
    barrier(false);
    jobs[called - 1]();
    barrier(true);
  }

  return {
    waitUntil,
    wakeAll,
    barrier: () => {
      barrier(false);
    },
    defineJob(job) {
      const number = jobs.push(job);
      return () => {
        // Threads that request a pause at the same time want the same job, which is growing the table.
        Atomics.compareExchange(words, PAUSE_JOB, 0, number);
        wakeAll();
        joinPause();
      };
    },
    isPauseRequested: () => Atomics.load(words, PAUSE_JOB) !== 0,
    joinPause,
    fail(error) {
      if (Atomics.compareExchange(words, FAILURE, 0, REPORTING) !== 0) return;
      const text = error instanceof Error ? error.message : String(error);
      message.set(message.map((_, at) => text.charCodeAt(at)));
      Atomics.store(words, FAILURE, error instanceof StoreFullError ? STORE_FULL : OTHER);
      wakeAll();
    },
  };
}
