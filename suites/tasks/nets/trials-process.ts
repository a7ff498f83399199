/**
 * The entry point of the process that runs the trials of an order. `npm run build` bundles it. It reads its
 * request from the standard input, and searches on a thread whose stack suits a diagram of any height.
 */
import { readFileSync } from 'node:fs';
import { deserialize, setFlagsFromString } from 'node:v8';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { chooseStrategy } from '../../../variants/algorithms/petri/portfolio/strategy.ts';
import { chooseStackMebibytes } from '../../core/reservable-memory.ts';
import type { TrialsRequest } from './portfolio.ts';

if (isMainThread) {
  // A cell's worker sets the same flag.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=2500');
  new Worker(process.argv[1], {
    workerData: readFileSync(0),
    resourceLimits: { stackSizeMb: chooseStackMebibytes() },
  }).on('message', (strategy) => process.stdout.write(JSON.stringify(strategy)));
} else {
  const { net, freedom } = deserialize(workerData as Uint8Array) as TrialsRequest;
  parentPort?.postMessage(chooseStrategy(net, freedom));
}
