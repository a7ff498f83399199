/** A running driver. It reads its input once, and then answers each further byte with a solve and a line of JSON. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

export interface Driver<Reply> {
  readonly process: ChildProcess;
  /** Resolves with nothing if the package ran out of memory, or the process was killed from here. */
  readonly solve: () => Promise<Reply | undefined>;
}

/** Starts the driver at `path` and hands it its input. `settings` have the form `name=number`. */
export async function startDriver<Reply>(
  path: string,
  settings: readonly string[],
  input: Buffer,
): Promise<Driver<Reply>> {
  const child = spawn(path, settings, { stdio: ['pipe', 'pipe', 'inherit'] });
  await once(child, 'spawn');
  const closed = once(child, 'close');
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  // If the driver has died, that is reported when its reply is missing.
  child.stdin.on('error', () => undefined).write(input);

  async function solve(): Promise<Reply | undefined> {
    child.stdin.write('\n');
    const line = await lines.next();
    if (child.killed) return undefined;
    if (line.done === true) {
      await closed;
      throw new Error(`the driver ended with ${child.signalCode ?? `status ${String(child.exitCode)}`}`);
    }
    const reply = JSON.parse(line.value) as object;
    return 'outOfMemory' in reply ? undefined : (reply as Reply);
  }
  return { process: child, solve };
}
