/** Checks out and builds a git revision of the current repository, in a folder of its own. */
import { existsSync, readFileSync } from 'node:fs';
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

export async function resolveCommit(revision: string): Promise<string> {
  await git(['rev-parse', '--git-dir']);
  return git(['rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`]).catch(() => {
    throw new InputError(`this repository has no revision ${quote(revision)}`);
  });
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
  await git(['checkout', '--quiet', '--detach', commit], { cwd: root, cancelSignal });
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
