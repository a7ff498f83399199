/** Checks out and builds a git revision of the current repository, in a folder of its own. */
import { cpSync, existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa, type Options } from 'execa';
import { type CellRecord, recordSchema } from '../../reports/records/record.ts';
import { InputError, quote } from '../../suites/core/input-error.ts';
import { packageRoot } from '../../suites/core/package-root.ts';
import { validateSchema } from '../planning/validate-schema.ts';

const MAIN = join('dist', 'harness', 'main.js');
/** The exit status of a run with a wrong answer or a crash. Its records are still valid. */
const FAILED_CELLS = 1;

const lastLine = (text: unknown) => String(text).trim().split('\n').at(-1) ?? '';

async function git(args: readonly string[], options: Options = {}): Promise<string> {
  const { failed, code, stdout, stderr } = await execa('git', args, { ...options, reject: false });
  if (failed)
    throw new InputError(code === 'ENOENT' ? '--git needs git on the PATH' : `git: ${lastLine(stderr)}`);
  return String(stdout);
}

/** No revision can have this name. It stands for the files as they are now, committed or not. */
export const WORK_TREE = '.';

const isShallow = async () => (await git(['rev-parse', '--is-shallow-repository'])) === 'true';

export const hasUncommittedChanges = async (): Promise<boolean> =>
  (await git(['--no-optional-locks', 'status', '--porcelain', '--untracked-files=no'])) !== '';

/** A clone made for CI often has a branch only under the name of its remote. */
export async function resolveCommit(revision: string): Promise<string> {
  const lacksHistory = await isShallow();
  for (const name of revision === WORK_TREE ? ['HEAD'] : [revision, `origin/${revision}`]) {
    const commit = await git(['rev-parse', '--verify', '--end-of-options', `${name}^{commit}`]).catch(
      () => undefined,
    );
    if (commit !== undefined) return commit;
  }
  const hint = lacksHistory
    ? '; it is a shallow clone, so fetch that revision first, or run git fetch --unshallow'
    : '';
  throw new InputError(`this repository has no revision ${quote(revision)}${hint}`);
}

/** Copies every file that git does not ignore. A file that is tracked but deleted is left out. */
async function copyWorkTree(top: string, root: string): Promise<void> {
  const listed = await git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: top });
  for (const file of new Set(listed.split('\0'))) {
    if (file !== '' && lstatSync(join(top, file), { throwIfNoEntry: false }) !== undefined)
      cpSync(join(top, file), join(root, file), { recursive: true, verbatimSymlinks: true });
  }
}

/** A revision of ddbench itself is run by its own build, and any other project by this ddbench. */
function mainFor(root: string): string {
  const manifest = join(root, 'package.json');
  const isOurs = existsSync(manifest) && /^ {2}"name": "ddbench"/m.test(readFileSync(manifest, 'utf8'));
  return join(isOurs ? root : packageRoot(), MAIN);
}

export interface Checkout {
  readonly revision: string;
  readonly commit: string;
  /** The folder to check out into. It must not exist yet. */
  readonly root: string;
  /** The user's build command, run by the shell. Without it, `npm ci` runs if there is a lockfile. */
  readonly build?: string;
  readonly cancelSignal: AbortSignal;
}

/** Returns a function that runs a ddbench command in the checkout. The user's repository is only read. */
export async function checkOut({ revision, commit, root, build, cancelSignal }: Checkout) {
  const [top, prefix = ''] = (await git(['rev-parse', '--show-toplevel', '--show-prefix'])).split('\n');
  await git(['clone', '--quiet', '--shared', '--no-checkout', top, root], { cancelSignal });
  const inClone = { cwd: root, cancelSignal };
  // The clone of a shallow repository shares no objects with it, and has only the commits of its branches.
  if (await isShallow())
    await git(['-c', 'protocol.version=2', 'fetch', '--quiet', '--depth=1', top, commit], inClone);
  if (revision === WORK_TREE) {
    await git(['reset', '--quiet', commit], inClone);
    await copyWorkTree(top, root);
  } else await git(['checkout', '--quiet', '--detach', commit], inClone);
  const cwd = join(root, prefix);
  if (!existsSync(cwd)) throw new InputError(`${revision}: has no folder ${prefix}`);
  const line = build ?? (existsSync(join(root, 'package-lock.json')) ? 'npm ci' : '');
  if (line !== '') {
    const built = await execa(line, {
      shell: true,
      cwd: root,
      cancelSignal,
      reject: false,
      stdout: 2,
      stderr: 2,
    });
    if (built.failed) throw new InputError(`${revision}: the build failed: ${line}`);
  }

  return async (command: readonly string[], out: string): Promise<CellRecord[]> => {
    const args = [mainFor(root), ...command, '--json', ...(command[0] === 'bench' ? ['--out', out] : [])];
    const { exitCode, stdout, stderr } = await execa(process.execPath, args, {
      cwd,
      cancelSignal,
      reject: false,
    });
    if (stdout === '' || (exitCode !== 0 && exitCode !== FAILED_CELLS))
      throw new InputError(`${revision}: ${lastLine(stderr)}`);
    return stdout.split('\n').map((record) => validateSchema(recordSchema, JSON.parse(record), revision));
  };
}
