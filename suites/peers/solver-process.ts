/**
 * Runs a solver that reads a formula from its standard input, and exits with 10 for yes and 20 for no.
 *
 * Such a solver's own clock is coarse. So each solve starts a process and waits until it is idle, and the time
 * runs from the first byte of the formula to the line with the answer. That covers the parsing, since a solver
 * builds its clauses and propagates their units while it parses, and our solvers are timed for the same work.
 * The solver's own memory figure starts from the parent's peak, so the memory is read from the system instead.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Unsolved, Usage } from '../core/task.ts';
import { readProcessStatus } from './process-status.ts';
import { watchProcess } from './process-watch.ts';

const YES = 10;
const NO = 20;

/** Parses the model from the `v` lines. A variable that they leave out is false. */
export function parseModel(output: string, variables: number): boolean[] {
  const lines = output.split('\n').filter((line) => /^v /i.test(line));
  const literals = new Set(lines.flatMap((line) => line.slice(2).split(' ').map(Number)));
  return Array.from({ length: variables }, (_, at) => literals.has(at + 1));
}

export async function runSolver(
  [program, ...flags]: readonly string[],
  formula: string,
  memoryBytes: number,
): Promise<{ isYes: boolean; output: string; usage: Usage } | Unsolved> {
  const solver = spawn(program, flags);
  await once(solver, 'spawn');
  const closed = once(solver, 'close');
  let output = '';
  let stderr = '';
  let answered: number | undefined;
  solver.stdout.setEncoding('latin1').on('data', (text: string) => {
    answered ??= performance.now();
    output += text;
  });
  solver.stderr.setEncoding('latin1').on('data', (text: string) => (stderr += text));

  while (readProcessStatus(solver.pid)?.isBusy === true) await sleep(1);

  const watch = watchProcess(Number(solver.pid), memoryBytes);
  const baseRssBytes = watch.peakBytes();
  const bytes = Buffer.from(formula, 'latin1');
  const started = performance.now();
  // If the solver has died, that is reported through its exit status.
  solver.stdin.on('error', () => undefined).end(bytes);
  await closed;
  const peakRssBytes = watch.peakBytes();

  if (watch.isOverLimit()) return { status: 'memout', message: 'passed the memory limit' };
  if (answered === undefined || (solver.exitCode !== YES && solver.exitCode !== NO))
    throw new Error(
      `${program} ended with ${solver.signalCode ?? `status ${String(solver.exitCode)}`} ${stderr}`,
    );
  return {
    isYes: solver.exitCode === YES,
    output,
    usage: { seconds: (answered - started) / 1000, baseRssBytes, peakRssBytes },
  };
}
