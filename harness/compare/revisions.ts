/** `ddbench compare --git`: builds two revisions, and lets them take turns at one command. */
import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../suites/core/input-error.ts';
import type { Metric } from '../../suites/core/metrics.ts';
import { warn } from '../running/output.ts';
import { listenForStop } from '../running/stop.ts';
import { checkOut, hasUncommittedChanges, resolveCommit, WORK_TREE } from './revision.ts';
import { compareByTurns, type Side } from './turns.ts';

export interface RevisionComparison {
  readonly revisions: readonly [base: string, head: string];
  readonly command: readonly string[];
  readonly build?: string;
  readonly rounds: number;
  /** Without it, times are not judged. */
  readonly tolerance?: number;
  readonly metrics: readonly Metric[];
}

export const nameRevision = (revision: string): string =>
  revision === WORK_TREE ? 'the work tree' : revision;

/** Says so if the comparison cannot show the change that the user probably means. */
async function listPitfalls(revisions: readonly string[], commits: readonly string[]): Promise<string[]> {
  if (revisions.includes(WORK_TREE)) return [];
  const missesChanges = commits.includes(await resolveCommit('HEAD')) && (await hasUncommittedChanges());
  return [
    ...(commits[0] === commits[1]
      ? [`${revisions.join(' and ')} are the same commit, which is compared with itself.`]
      : []),
    ...(missesChanges
      ? [`Your uncommitted changes are left out. To compare the work tree, give ${WORK_TREE} as the head.`]
      : []),
  ];
}

/** Returns undefined, and sets the exit status, if a signal stopped the comparison. */
export async function compareRevisions({
  revisions,
  command,
  build,
  rounds,
  tolerance,
  metrics,
}: RevisionComparison) {
  if (command[0] !== 'run' && command[0] !== 'bench')
    throw new InputError('--git needs a run or bench command after --, such as: -- run queens:9 --with fbdd');
  const unknown = command.find((word) => /^--(out|resume)(=|$)/.test(word));
  if (unknown !== undefined)
    throw new InputError(`--git keeps no results, so its command takes no ${unknown}`);
  // The rounds are the turns here, so each round times a cell only once.
  const oneTurn = command.some((word) => /^--repeat(=|$)/.test(word))
    ? command
    : command.toSpliced(1, 0, '--repeat', tolerance === undefined ? '0' : '1');
  const commits = await Promise.all(revisions.map(resolveCommit));
  const pitfalls = await listPitfalls(revisions, commits);
  for (const pitfall of pitfalls) warn(pitfall);
  const folder = mkdtempSync(join(tmpdir(), 'ddbench-'));
  const stop = listenForStop();

  async function prepareSide(at: number): Promise<Side> {
    const [revision, root] = [revisions[at], join(folder, String(at))];
    warn(`Checking out ${nameRevision(revision)}`);
    const run = await checkOut({ revision, commit: commits[at], root, build, cancelSignal: stop.signal });
    return (round) => {
      warn(`Round ${round + 1}: ${nameRevision(revision)}`);
      return run(oneTurn, join(folder, `results-${at}-${round}`));
    };
  }

  try {
    const sides = [await prepareSide(0), await prepareSide(1)] as const;
    return { ...(await compareByTurns(sides, { rounds, tolerance, metrics })), pitfalls };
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
