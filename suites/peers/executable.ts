/** Finds an outside program, and says which one it is. */
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { checksumFiles, isFile } from '../core/checksum.ts';

const VERSION_MILLISECONDS = 10_000;

function isAccessible(path: string, mode: number): boolean {
  try {
    accessSync(path, mode);
    return isFile(path);
  } catch {
    return false;
  }
}

export function findExecutable(program: string, folder: string): string | undefined {
  const folders = /[/\\]/.test(program) ? [''] : (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['', '.exe'] : [''];
  return folders
    .flatMap((one) => endings.map((ending) => resolve(folder, one, program + ending)))
    .find((path) => isAccessible(path, constants.X_OK));
}

/** Returns the first line that the command prints. */
export function readVersion([program, ...args]: readonly string[], cwd = '.'): string {
  const { error, stdout, stderr } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    timeout: VERSION_MILLISECONDS,
  });
  return (error === undefined && /\S.*/.exec(stdout + stderr)?.[0].trim()) || 'unknown';
}

/**
 * A program under development changes more often than its version. So a checksum follows, of the program and of
 * each argument that is a file, such as a script.
 */
export function describeVersion(
  [program, ...args]: readonly string[],
  version: string | readonly string[] | undefined,
  folder: string,
): string {
  const files = [findExecutable(program, folder) ?? '', ...args.map((word) => resolve(folder, word))];
  const checksum = `checksum ${checksumFiles(files.filter((file) => isAccessible(file, constants.R_OK)))}`;
  if (version === undefined) return checksum;
  return `${Array.isArray(version) ? readVersion(version, folder) : String(version)}, ${checksum}`;
}
