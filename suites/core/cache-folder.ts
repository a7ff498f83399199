import { homedir } from 'node:os';
import { join } from 'node:path';

/** The folder for files that ddbench can rebuild or download again. */
export function cacheFolder(): string {
  const set = (name: string) => (process.env[name] === '' ? undefined : process.env[name]);
  return set('DDBENCH_CACHE') ?? join(set('XDG_CACHE_HOME') ?? join(homedir(), '.cache'), 'ddbench');
}
