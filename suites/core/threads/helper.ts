/** The entry point of every thread of a parallel kernel except the first. `npm run build` bundles it. */
import { parentPort, workerData } from 'node:worker_threads';
import { createThreadContext } from '../../../variants/diagrams/parallel/members.ts';
import type { Assignment } from './start.ts';

const { diagrams, memory, thread } = workerData as Assignment;
const { kernel } = createThreadContext(diagrams, memory, thread);
parentPort?.postMessage('ready');
try {
  kernel.scheduler.serve();
} catch (error) {
  kernel.fail(error);
}
