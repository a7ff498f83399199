/** The executor `local`: each cell in a child process of this machine. */
import { join } from 'node:path';
import { execa } from 'execa';
import { packageRoot } from '../../suites/package-root.ts';
import { type Executor, unsolved } from '../cell.ts';
import { type Ending, ENDING_DESCRIPTOR } from '../child/protocol.ts';

const SUPERVISOR = join(packageRoot(), 'dist', 'child', 'supervisor.cjs');
/** The first would change what is measured. The second makes every start of Node read a file of certificates. */
const WITHHELD = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
const KEPT_OUTPUT = 2000;

/** The child leads a process group, which holds any outside program that it started. */
function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
  } catch {
    // Nothing is left of it.
  }
}

function parseEnding(text: unknown): Ending | undefined {
  try {
    return JSON.parse(String(text)) as Ending;
  } catch {
    return undefined;
  }
}

export const local: Executor = async (cell, signal) => {
  const started = performance.now();
  const child = execa(process.execPath, [SUPERVISOR, JSON.stringify(cell), String(process.pid)], {
    detached: process.platform !== 'win32',
    env: WITHHELD,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    buffer: { stderr: false },
    maxBuffer: Infinity,
    reject: false,
  });
  let complaints = '';
  child.stderr.on('data', (chunk) => (complaints = (complaints + String(chunk)).slice(-KEPT_OUTPUT)));
  const stop = () => {
    killGroup(child.pid);
  };
  signal.addEventListener('abort', stop);
  child.once('exit', stop);
  const ended = await child;
  signal.removeEventListener('abort', stop);
  signal.throwIfAborted();

  const ending = parseEnding(ended.stdio[ENDING_DESCRIPTOR]);
  if (ending === undefined) {
    const how = ended.signal ?? ended.code ?? `status ${String(ended.exitCode)}`;
    const lastWords = complaints.trim().split('\n').at(-1) ?? '';
    return unsolved('error', `the process ended with ${how}${lastWords === '' ? '' : `: ${lastWords}`}`);
  }
  const { result, busySeconds } = ending;
  if (result.status !== 'ok') return result;
  const overheadSeconds = Number(((performance.now() - started) / 1000 - busySeconds).toFixed(4));
  return { ...result, metrics: { ...result.metrics, overheadSeconds } };
};
