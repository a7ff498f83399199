/** A running driver. It times itself; `scripts/drivers/driver.h` describes the protocol. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Program } from '../../variants/problems/program/program.ts';
import type { Usage } from '../core/task.ts';

export interface Reply {
  readonly counts: readonly string[];
  readonly metrics: Readonly<Record<string, number>>;
  readonly usage: Usage;
  /** After sifting, the level of each variable, from 0 at the top. */
  readonly levels: readonly number[];
}

export interface Driver {
  readonly process: ChildProcess;
  /** Resolves with nothing if the package ran out of memory, or the process was killed from here. */
  readonly solve: () => Promise<Reply | undefined>;
}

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

/** Starts the driver at `path` and hands it the program. `settings` have the form `name=number`. */
export async function startDriver(
  path: string,
  settings: readonly string[],
  program: Program,
): Promise<Driver> {
  const child = spawn(path, settings, { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  // If the driver has died, that is reported when its reply is missing.
  child.stdin.on('error', () => undefined).write(encode(program));

  async function solve(): Promise<Reply | undefined> {
    child.stdin.write('\n');
    const line = await lines.next();
    if (child.killed) return undefined;
    if (line.done === true) {
      await closed;
      throw new Error(`the driver ended with ${child.signalCode ?? `status ${String(child.exitCode)}`}`);
    }
    const reply = JSON.parse(line.value) as Reply | { outOfMemory: string };
    return 'outOfMemory' in reply ? undefined : reply;
  }
  return { process: child, solve };
}
