/**
 * Sweeps the settings of `compile` on one file: every ordered kind under every order, and every sentential kind
 * on every vtree. It shares nothing with the race of `advise`.
 */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Metrics } from '../../suites/core/metrics.ts';
import { ORDER_METHODS } from '../../suites/tasks/boolean/order-option.ts';
import { kinds } from '../../variants/diagrams/boolean/kinds/index.ts';
import { sententialKinds } from '../../variants/diagrams/sentential/kinds/index.ts';
import { BYTES_PER_SLOT } from '../../variants/kernel/node-store.ts';

const STACK_MEBIBYTES = 1024;
const POLL_MILLISECONDS = 100;
const MAX_NODES = 2 ** 26;
/** Where these kinds all fail, or are this many times the smallest so far, the others are left out. */
const PILOTS = ['cfbdd', 'zbdd'];
const HOPELESS = 10;
const VTREES = ['structure', 'search', 'balanced'];

export interface Smallest {
  readonly setting: string;
  readonly size: number;
}

/** The size of an ordered diagram is its nodes, and that of a sentential one the nodes that fill its bytes. */
export const measureSize = (metrics: Metrics): number =>
  Object.hasOwn(metrics, 'size') ? Number(metrics.finalBytes) / BYTES_PER_SLOT : Number(metrics.finalNodes);

/** The limit is on processor time, so that a busy machine does not make the sweep easier to match. */
async function awaitMetrics(worker: Worker, limitSeconds: number): Promise<Metrics | undefined> {
  const [before, late] = [process.cpuUsage(), new AbortController()];
  const poll = setInterval(() => {
    const { user, system } = process.cpuUsage(before);
    if (user + system > 1e6 * limitSeconds) late.abort();
  }, POLL_MILLISECONDS);
  const [metrics] = (await once(worker, 'message', { signal: late.signal }).catch(() => [])) as [Metrics?];
  clearInterval(poll);
  return metrics;
}

export async function sweep(instance: string, limitSeconds: number): Promise<Smallest | undefined> {
  const start = () =>
    new Worker(new URL('sweep-worker.js', import.meta.url), {
      resourceLimits: { stackSizeMb: STACK_MEBIBYTES },
    });
  let worker = start();
  let smallest: Smallest | undefined;

  async function measure(variant: string, option: string, value: string): Promise<number> {
    worker.postMessage({
      instance,
      variant,
      task: 'compile',
      options: { [option]: value },
      maxNodes: MAX_NODES,
    });
    const metrics = await awaitMetrics(worker, limitSeconds);
    if (metrics === undefined) {
      await worker.terminate();
      worker = start();
      return Infinity;
    }
    const size = measureSize(metrics);
    if (size < (smallest?.size ?? Infinity)) smallest = { setting: `${variant} ${option}=${value}`, size };
    return size;
  }

  async function sweepKinds(
    all: readonly { name: string }[],
    pilots: string[],
    option: string,
    values: readonly string[],
  ) {
    const sizes = new Map<string, number>();
    for (const value of values)
      for (const pilot of pilots)
        sizes.set(value, Math.min(sizes.get(value) ?? Infinity, await measure(pilot, option, value)));
    const least = Math.min(...sizes.values());
    for (const [value, size] of sizes) {
      if (size === Infinity || size > HOPELESS * least) continue;
      for (const { name } of all) if (!pilots.includes(name)) await measure(name, option, value);
    }
  }

  await sweepKinds(kinds, PILOTS, 'order', ORDER_METHODS);
  await sweepKinds(sententialKinds, ['sdd'], 'vtree', VTREES);
  await worker.terminate();
  return smallest;
}
