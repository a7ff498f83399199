/** Manages one child process, from its start to the result of its one cell. */
import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { packageRoot } from '../../../suites/core/package-root.ts';
import { type Cell, type Result, unsolved } from '../../planning/cell.ts';
import { type ChildReport, REPORT_DESCRIPTOR, SCRATCH_VARIABLE } from '../child/protocol.ts';

const SUPERVISOR = join(packageRoot(), 'dist', 'child', 'supervisor.cjs');
/**
 * These environment variables are not passed on. The first would change what is measured, and the second
 * makes Node read a file of certificates at every start.
 */
const UNSET_VARIABLES = { NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
const KEPT_STDERR_CHARACTERS = 2000;

/** The child leads a process group, which holds any outside program that it started. */
function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
  } catch {
    // The process group has already ended.
  }
}

function parseReport(text: unknown): ChildReport | undefined {
  try {
    return JSON.parse(String(text)) as ChildReport;
  } catch {
    return undefined;
  }
}

export interface Child {
  /** Settles once the child is waiting for its cell, or has died. */
  readonly ready: Promise<unknown>;
  readonly run: (cell: Cell) => Promise<ChildReport>;
  readonly kill: () => void;
}

export function startChild(): Child {
  const scratch = join(tmpdir(), `ddbench-${randomUUID()}`);
  const child = execa(process.execPath, [SUPERVISOR, String(process.pid)], {
    detached: process.platform !== 'win32',
    env: { ...UNSET_VARIABLES, [SCRATCH_VARIABLE]: scratch },
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
    buffer: { stderr: false },
    maxBuffer: Infinity,
    reject: false,
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr = (stderr + String(chunk)).slice(-KEPT_STDERR_CHARACTERS)));
  const kill = () => {
    killGroup(child.pid);
    rmSync(scratch, { recursive: true, force: true });
  };
  child.once('exit', kill);

  async function run(cell: Cell): Promise<ChildReport> {
    child.stdin.end(JSON.stringify(cell));
    const ended = await child;
    const how = ended.signal ?? ended.code ?? `status ${String(ended.exitCode)}`;
    const lastLine = stderr.trim().split('\n').at(-1) ?? '';
    const crash: Result = unsolved(
      'error',
      `the process ended with ${how}${lastLine === '' ? '' : `: ${lastLine}`}`,
    );
    return parseReport(ended.stdio[REPORT_DESCRIPTOR]) ?? { result: crash, busySeconds: 0 };
  }

  const signalledReady = new Promise((resolve) => child.stdio[REPORT_DESCRIPTOR].once('data', resolve));
  return { ready: Promise.race([signalledReady, child]), run, kill };
}
