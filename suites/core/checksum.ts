import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';

const DIGITS = 16;

/** Returns a short SHA-256 of the contents of these files, whatever their paths are. */
export function checksumFiles(paths: readonly string[]): string {
  const hash = createHash('sha256');
  for (const path of paths) hash.update(readFileSync(path)).update('\0');
  return hash.digest('hex').slice(0, DIGITS);
}

/** Any text may be given: one that cannot be a path is not a file. */
export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
