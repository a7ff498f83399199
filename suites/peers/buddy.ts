/**
 * BuDDy, Jørn Lind-Nielsen's C library, as the reference peer of `compile`. `scripts/buddy-driver.c` runs
 * the same program as our kinds do, and times itself; the protocol is described there.
 */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Program } from '../../variants/problems/program/program.ts';
import type { Outcome, Usage, Variant } from '../core/task.ts';
import type { Compilation, Counts } from '../tasks/boolean/compile-kinds.ts';
import { buildDriver, driverPath } from './buddy-build.ts';

type Reply = { counts: string[]; metrics: Record<string, number>; usage: Usage } | { outOfMemory: string };

function encode({ variables, instructions, starts, operands, lastUses, outputs }: Program): Buffer {
  const header = [variables, instructions.length, operands.length, outputs.length];
  const words = [
    Int32Array.from(header),
    Int32Array.from(instructions),
    starts,
    operands,
    lastUses,
    Int32Array.from(outputs),
  ];
  return Buffer.concat(words.map((array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength)));
}

/** Starts the driver at `path` and hands it the program. */
export async function startDriver(
  path: string,
  program: Program,
): Promise<{ driver: ChildProcess; solve: () => Promise<Outcome<Counts>> }> {
  const driver = spawn(path, { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(driver, 'spawn');
  const closed = once(driver, 'close');
  const lines = createInterface({ input: driver.stdout })[Symbol.asyncIterator]();
  // If the driver has died, that is reported when its reply is missing.
  driver.stdin.on('error', () => undefined).write(encode(program));

  async function solve(): Promise<Outcome<Counts>> {
    driver.stdin.write('\n');
    const line = await lines.next();
    if (line.done === true) {
      await closed;
      throw new Error(
        `the BuDDy driver ended with ${driver.signalCode ?? `status ${String(driver.exitCode)}`}`,
      );
    }
    const reply = JSON.parse(line.value) as Reply;
    if ('outOfMemory' in reply) return { status: 'memout', message: reply.outOfMemory };
    return { answer: { counts: reply.counts }, metrics: () => reply.metrics, usage: reply.usage };
  }
  return { driver, solve };
}

export const buddy: Variant<Compilation, Counts> = {
  name: 'buddy',
  summary: 'the C library BuDDy: fully reduced BDDs, as a reference',
  absence: buildDriver,
  async prepare(program, _options, host) {
    if (program.sifts) return () => ({ status: 'unsupported', message: 'the driver keeps a fixed order' });
    const { driver, solve } = await startDriver(driverPath(), program);
    if (driver.pid !== undefined) host.watch(driver.pid);
    program.keepOrder(host);
    return solve;
  },
};
