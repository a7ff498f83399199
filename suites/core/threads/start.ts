/**
 * Starts the threads of a parallel kernel, which `variants/` may not do itself. The calling thread is
 * thread 0.
 */
import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import {
  createThreadContext,
  type Diagrams,
  type Forests,
} from '../../../variants/diagrams/parallel/members.ts';
import {
  reserveSharedMemory,
  type SharedMemory,
  type Sizes,
} from '../../../variants/diagrams/parallel/shared-memory.ts';
import { packageRoot } from '../package-root.ts';
import { chooseStackMebibytes } from '../reservable-memory.ts';

/** Each thread reserves address space for its stack and heap, which limits their number. */
export const MAX_THREADS = 1024;

export interface Assignment {
  readonly diagrams: Diagrams;
  readonly memory: SharedMemory;
  readonly thread: number;
}

/** The other threads sleep between operations, and end with the process or at `stop`. */
export async function startThreads<Name extends Diagrams>(
  diagrams: Name,
  variables: number,
  threads: number,
  sizes?: Partial<Sizes>,
): Promise<{ forest: Forests[Name]; memory: SharedMemory; stop: () => Promise<void> }> {
  const memory = reserveSharedMemory(variables, threads, sizes);
  const { kernel, forest } = createThreadContext(diagrams, memory, 0);
  const resourceLimits = { stackSizeMb: chooseStackMebibytes(threads) };
  const helpers = Array.from({ length: threads - 1 }, (_, at) => {
    const workerData: Assignment = { diagrams, memory, thread: at + 1 };
    return new Worker(join(packageRoot(), 'dist', 'child', 'helper.cjs'), { workerData, resourceLimits });
  });
  await Promise.all(helpers.map((helper) => once(helper, 'message')));
  for (const helper of helpers) helper.unref();
  forest.clear();
  return {
    forest,
    memory,
    async stop() {
      kernel.fail(new Error('the threads have been stopped'));
      await Promise.all(helpers.map((helper) => helper.terminate()));
    },
  };
}
