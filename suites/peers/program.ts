/** A user's outside program as a variant. It is started from a list of arguments, never through a shell. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import type { Metrics } from '../core/metrics.ts';
import type { Answer, Json, Outcome, Task, Unsolved, Variant } from '../core/task.ts';
import type { Compilation } from '../tasks/boolean/compile-kinds.ts';
import { describeVersion, findExecutable } from './executable.ts';
import { watchProcess } from './process-watch.ts';
import { fillOption, findLostOption } from './program-options.ts';
import { PROGRAM_FORMAT } from './program-text.ts';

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
  /**
   * `{file}` stands for the path of the instance, and `{option:NAME}` for the value of an option. Without
   * `{file}`, the instance comes on standard input.
   */
  readonly command: readonly string[];
  /**
   * The format that the instance is written in. Without it, the program gets only instances that are
   * files, unchanged.
   */
  readonly format?: string;
  /** Whether it reorders its variables when a file of the format `program` asks for that. */
  readonly sifts?: boolean;
  /** Its version, or a command that prints it. */
  readonly version?: string | readonly string[];
  readonly read?: (reply: Reply) => Reading | Unsolved | undefined;
}

const FILE = '{file}';
const PLACEHOLDER = /\{[\w:-]+\}/g;

/** Reads the reply of a driver for the format `program`: a last line of JSON. */
function readDriverReply({ status, stdout }: Reply): Reading | Unsolved | undefined {
  const line = stdout.trim().split('\n').at(-1) ?? '';
  if (!line.startsWith('{')) return undefined;
  const reply = JSON.parse(line) as Partial<Omit<Reading, 'answer'> & Unsolved & { counts: unknown }>;
  const { counts, metrics, seconds } = reply;
  if (reply.status !== undefined)
    return { status: reply.status, message: reply.message ?? 'the driver gave no cause' };
  if (status !== 0) return undefined;
  // JSON's numbers would round a large count.
  const isExact = (count: unknown) => typeof count === 'string' || Number.isSafeInteger(count);
  if (!Array.isArray(counts) || !counts.every(isExact))
    throw new Error('the reply needs "counts", a list of decimal strings');
  return { answer: { counts: counts.map(String) }, metrics, seconds };
}

async function runOnce(
  [program, ...args]: readonly string[],
  { read = readDriverReply }: Program,
  { cwd, inputFile, memoryBytes }: { cwd: string; inputFile?: string; memoryBytes: number },
): Promise<Outcome> {
  const input = inputFile === undefined ? 'ignore' : openSync(inputFile, 'r');
  const started = performance.now();
  const child = spawn(program, args, { cwd, stdio: [input, 'pipe', 'pipe'] });
  if (input !== 'ignore') closeSync(input);
  const watch = child.pid === undefined ? undefined : watchProcess(child.pid, memoryBytes);
  const output = Promise.all(
    [child.stdout, child.stderr].map(async (stream) => (stream ? text(stream) : '')),
  );
  // A wrapper script may end before the program that it started, which then still holds the output open.
  const [[stdout, stderr]] = await Promise.all([output, once(child, 'exit')]);
  const wholeSeconds = (performance.now() - started) / 1000;
  const peakRssBytes = watch?.peakBytes();
  if (watch?.isOverLimit() === true) return { status: 'memout', message: 'passed the memory limit' };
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

/** Wraps an outside program as a variant of `task` that runs in `folder`. */
export const programVariant = (program: Program, task: Task, folder: string): Variant => ({
  name: program.name,
  summary: program.summary,
  absence: () =>
    findExecutable(program.command[0], folder) === undefined
      ? `needs the program ${program.command[0]}`
      : undefined,
  version: () => describeVersion(program.command, program.version, folder),
  prepare(input, options, host) {
    const unsupported = (message: string) => (): Unsolved => ({ status: 'unsupported', message });
    const lost = findLostOption(program, task, options);
    if (lost !== undefined)
      return unsupported(`it does not get the option ${lost}; put {option:${lost}} into its command`);
    if (program.format === PROGRAM_FORMAT) {
      const job = input as Compilation;
      if (job.sifts && program.sifts !== true) return unsupported('it keeps a fixed order');
      if (!job.sifts) job.keepOrder(host);
    }
    const file = host.fileOf(program.format);
    if (file === undefined)
      return unsupported(
        program.format === undefined
          ? 'takes only files'
          : `the instance cannot be written as ${program.format}`,
      );
    const fill = (found: string) =>
      found === FILE ? file : (fillOption(found, program, task, options) ?? found);
    const command = program.command.map((word) => word.replace(PLACEHOLDER, fill));
    const inputFile = program.command.some((word) => word.includes(FILE)) ? undefined : file;
    return () => runOnce(command, program, { cwd: folder, inputFile, memoryBytes: host.memoryBytes });
  },
});
