/**
 * CaDiCaL, Armin Biere's clause-learning solver, as the yardstick of `sat`.
 *
 * Its own clock counts hundredths of a second and includes parsing. So each solve starts a process and
 * feeds it the formula first, and the time runs from the end of its input to the line with its answer.
 * Its own figure for memory starts from the parent's peak, so that is read from the system instead.
 */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { BYTES_PER_SLOT } from '../../variants/kernel/node-store.ts';
import type { Cnf } from '../../variants/problems/cnf.ts';
import { type Satisfiable, type SatVariant, solvedWith } from '../tasks/sat-answer.ts';
import type { Outcome } from '../tasks/task.ts';

const PROGRAM = 'cadical';
const SATISFIABLE = 10;
const UNSATISFIABLE = 20;
const POLL_MILLISECONDS = 10;

const dimacsOf = ({ variables, clauses }: Cnf) =>
  `p cnf ${variables} ${clauses.length}\n${clauses.map((clause) => `${[...clause, 0].join(' ')}\n`).join('')}`;

/** Undefined once the process has ended, and on systems that do not say. */
function inspect(pid: number | undefined): { isBusy: boolean; peakBytes: number } | undefined {
  try {
    const status = readFileSync(`/proc/${String(pid)}/status`, 'latin1');
    const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1];
    if (kibibytes === undefined) return undefined;
    return { isBusy: /State:\s*[RD]/.test(status), peakBytes: Number(kibibytes) * 1024 };
  } catch {
    return undefined;
  }
}

function modelIn(output: string, variables: number): boolean[] {
  const lines = output.split('\n').filter((line) => line.startsWith('v '));
  const literals = new Set(lines.flatMap((line) => line.slice(2).split(' ').map(Number)));
  return Array.from({ length: variables }, (_, at) => literals.has(at + 1));
}

async function solve(dimacs: string, variables: number, memoryBytes: number): Promise<Outcome<Satisfiable>> {
  const solver = spawn(PROGRAM, ['-q']);
  await once(solver, 'spawn');
  const closed = once(solver, 'close');
  let output = '';
  let complaint = '';
  let answered: number | undefined;
  solver.stdout.setEncoding('latin1').on('data', (text: string) => {
    answered ??= performance.now();
    output += text;
  });
  solver.stderr.setEncoding('latin1').on('data', (text: string) => (complaint += text));
  // A solver that has died is reported by its exit status.
  await new Promise((written) => solver.stdin.on('error', () => undefined).write(dimacs, written));
  while (inspect(solver.pid)?.isBusy === true) await sleep(1);

  const baseRssBytes = inspect(solver.pid)?.peakBytes;
  let peakRssBytes = baseRssBytes;
  const poll = setInterval(() => {
    peakRssBytes = inspect(solver.pid)?.peakBytes ?? peakRssBytes;
    if ((peakRssBytes ?? 0) > memoryBytes) solver.kill('SIGKILL');
  }, POLL_MILLISECONDS);
  const started = performance.now();
  solver.stdin.end();
  await closed;
  clearInterval(poll);

  if (solver.killed) return { status: 'memout', message: 'passed the memory limit' };
  if (answered === undefined || (solver.exitCode !== SATISFIABLE && solver.exitCode !== UNSATISFIABLE))
    throw new Error(
      `${PROGRAM} ended with ${solver.signalCode ?? `status ${String(solver.exitCode)}`} ${complaint}`,
    );
  return {
    ...solvedWith(solver.exitCode === SATISFIABLE ? modelIn(output, variables) : undefined),
    usage: { seconds: (answered - started) / 1000, baseRssBytes, peakRssBytes },
  };
}

export const cadical: SatVariant = {
  name: 'cadical',
  summary: 'the clause-learning solver CaDiCaL, as a yardstick',
  absence: () =>
    spawnSync(PROGRAM, ['--version']).status === 0
      ? undefined
      : 'needs CaDiCaL on the PATH (Debian: cadical)',
  prepare(cnf, _options, { maxNodes }) {
    const dimacs = dimacsOf(cnf);
    // Not `watch`: these processes end before the cell does, and the system may give their ids to others.
    return () => solve(dimacs, cnf.variables, maxNodes * BYTES_PER_SLOT);
  },
};
