/** A user's outside program as a variant. It is started from a list of arguments, never through a shell. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, closeSync, constants, openSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Metrics } from '../core/metrics.ts';
import type { Answer, Json, Outcome, Unsolved, Variant } from '../core/task.ts';
import { peakBytesOfTree } from './process-status.ts';

export interface Reply {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export interface Reading {
  readonly answer: Answer;
  readonly witness?: Json;
  readonly metrics?: Metrics;
  /**
   * The time that the program measured itself, which can exclude its start-up and parsing as our times do.
   */
  readonly seconds?: number;
}

export interface Program {
  readonly name: string;
  readonly summary: string;
  /** `{file}` stands for the path of the instance. Without it, the instance comes on standard input. */
  readonly command: readonly string[];
  /**
   * The format that the instance is written in. Without it, the program gets only instances that are
   * files, unchanged.
   */
  readonly format?: string;
  readonly read: (reply: Reply) => Reading | Unsolved | undefined;
}

const FILE = '{file}';
const POLL_MILLISECONDS = 10;

function isInstalled(program: string, folder: string): boolean {
  const folders = /[/\\]/.test(program) ? [''] : (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['', '.exe'] : [''];
  return folders.some((one) =>
    endings.some((ending) => {
      try {
        accessSync(resolve(folder, one, program + ending), constants.X_OK);
        return true;
      } catch {
        return false;
      }
    }),
  );
}

async function runOnce(
  { command, read }: Program,
  cwd: string,
  file: string,
  memoryBytes: number,
): Promise<Outcome> {
  const [program, ...args] = command.map((word) => word.replaceAll(FILE, () => file));
  const input = command.some((word) => word.includes(FILE)) ? 'ignore' : openSync(file, 'r');
  const started = performance.now();
  const child = spawn(program, args, { cwd, stdio: [input, 'pipe', 'pipe'] });
  if (input !== 'ignore') closeSync(input);
  let peakRssBytes = 0;
  const full = new AbortController();
  const poll = setInterval(() => {
    peakRssBytes = Math.max(peakRssBytes, peakBytesOfTree(child.pid));
    if (peakRssBytes > memoryBytes) full.abort();
  }, POLL_MILLISECONDS);
  const output = Promise.all(
    [child.stdout, child.stderr].map(async (stream) => (stream ? text(stream) : '')),
  );
  try {
    await once(child, 'exit', { signal: full.signal });
  } catch (error) {
    // The cell ends with this result, which kills its whole process group.
    if (full.signal.aborted) return { status: 'memout', message: 'passed the memory limit' };
    throw error;
  } finally {
    clearInterval(poll);
  }
  const wholeSeconds = (performance.now() - started) / 1000;
  const [stdout, stderr] = await output;
  const reading = child.exitCode === null ? undefined : read({ status: child.exitCode, stdout, stderr });
  if (reading === undefined) {
    const how = child.signalCode ?? `status ${String(child.exitCode)}`;
    throw new Error(`${program} ended with ${how} and no answer: ${stderr.trim().split('\n').at(-1) ?? ''}`);
  }
  if (!('answer' in reading)) return reading;
  const { answer, witness, metrics = {}, seconds = wholeSeconds } = reading;
  if (!(seconds >= 0)) throw new Error(`the seconds read from ${program} are ${String(seconds)}`);
  return { answer, witness, metrics: () => metrics, usage: { seconds, peakRssBytes } };
}

/** Wraps an outside program as a variant that runs in `folder`. */
export const programVariant = (program: Program, folder: string): Variant => ({
  name: program.name,
  summary: program.summary,
  absence: () =>
    isInstalled(program.command[0], folder) ? undefined : `needs the program ${program.command[0]}`,
  prepare(_input, _options, { memoryBytes, fileOf }) {
    const file = fileOf(program.format);
    const message =
      program.format === undefined
        ? 'takes only files'
        : `the instance cannot be written as ${program.format}`;
    return () =>
      file === undefined ? { status: 'unsupported', message } : runOnce(program, folder, file, memoryBytes);
  },
});
