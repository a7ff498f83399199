/** `ddbench compare --git`: builds two revisions, and lets them take turns at one command. */
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../suites/core/input-error.ts';
import { tasks } from '../../suites/tasks/index.ts';
import { metricsOf } from '../results/describe-run.ts';
import { warn } from '../running/output.ts';
import { listenForStop } from '../running/stop.ts';
import { checkOut, resolveCommit } from './revision.ts';
import { compareByTurns, type Side } from './turns.ts';

export interface RevisionComparison {
  readonly revisions: readonly [base: string, head: string];
  readonly command: readonly string[];
  readonly build?: string;
  readonly rounds: number;
  readonly tolerance: number;
}

/** Returns undefined, and sets the exit status, if a signal stopped the comparison. */
export async function compareRevisions({ revisions, command, build, rounds, tolerance }: RevisionComparison) {
  if (command[0] !== 'run' && command[0] !== 'bench')
    throw new InputError('--git needs a run or bench command after --, such as: -- run queens:9 --with fbdd');
  const unknown = command.find((word) => /^--(out|resume)(=|$)/.test(word));
  if (unknown !== undefined)
    throw new InputError(`--git keeps no results, so its command takes no ${unknown}`);
  // The rounds are the turns here, so each round times a cell only once.
  const oneTurn = command.some((word) => /^--repeat(=|$)/.test(word))
    ? command
    : command.toSpliced(1, 0, '--repeat', '1');
  const commits = await Promise.all(revisions.map(resolveCommit));
  const folder = mkdtempSync(join(tmpdir(), 'ddbench-'));
  const stop = listenForStop();

  async function prepareSide(at: number): Promise<Side> {
    const [revision, root] = [revisions[at], join(folder, String(at))];
    warn(`Checking out ${revision}`);
    const run = await checkOut({ revision, commit: commits[at], root, build, cancelSignal: stop.signal });
    return (round) => {
      warn(`Round ${round + 1}: ${revision}`);
      return run(oneTurn, join(folder, `results-${at}-${round}`));
    };
  }

  try {
    const sides = [await prepareSide(0), await prepareSide(1)] as const;
    return await compareByTurns(sides, { rounds, tolerance, metrics: metricsOf(tasks) });
  } catch (error) {
    const signal = stop.by();
    if (signal === undefined) throw error;
    process.exitCode = 128 + constants.signals[signal];
    return undefined;
  } finally {
    stop.close();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
