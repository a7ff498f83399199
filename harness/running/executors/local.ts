/**
 * The executor `local`: each cell in a new process of this machine.
 *
 * Starting Node takes longer than most cells. So processes are started several at a time, on the cores
 * that no job uses, and sleep until their turn. No cell begins while one of its batch is still starting.
 */
import { availableParallelism } from 'node:os';
import type { OpenExecutor } from '../../planning/cell.ts';
import { type Child, startChild } from './child-process.ts';

const MAX_BATCH_SIZE = 4;

export const openLocal: OpenExecutor = ({ jobs, cells }) => {
  const batchSize = Math.max(1, Math.min(Math.floor(availableParallelism() / jobs), MAX_BATCH_SIZE, cells));
  const alive = new Set<Child>();
  const idle: { child: Child; startSeconds: number }[] = [];

  async function startBatch(): Promise<void> {
    const began = performance.now();
    const batch = Array.from({ length: batchSize }, startChild);
    for (const child of batch) alive.add(child);
    await Promise.all(batch.map(({ ready }) => ready));
    const startSeconds = (performance.now() - began) / 1000 / batchSize;
    idle.push(...batch.map((child) => ({ child, startSeconds })));
  }

  function close(): void {
    for (const child of alive) child.kill();
  }

  return {
    async execute(cell, signal) {
      signal.addEventListener('abort', close);
      while (idle.length === 0) await startBatch();
      signal.throwIfAborted();
      const [{ child, startSeconds }] = idle.splice(0, 1);
      const began = performance.now();
      const { result, busySeconds } = await child.run(cell);
      alive.delete(child);
      signal.throwIfAborted();
      if (result.status !== 'ok') return result;
      const overheadSeconds = Number(
        (startSeconds + (performance.now() - began) / 1000 - busySeconds).toFixed(4),
      );
      return { ...result, metrics: { ...result.metrics, overheadSeconds } };
    },
    close,
  };
};
