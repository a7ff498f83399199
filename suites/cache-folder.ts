import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where ddbench keeps what it can make or fetch again. */
export function cacheFolder(): string {
  const set = (name: string) => (process.env[name] === '' ? undefined : process.env[name]);
  return set('DDBENCH_CACHE') ?? join(set('XDG_CACHE_HOME') ?? join(homedir(), '.cache'), 'ddbench');
}
