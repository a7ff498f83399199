import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../suites/core/package-root.ts';

export function version(): string {
  return (JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')) as { version: string })
    .version;
}

/**
 * Returns the commit of a checkout of ddbench itself. An installed copy has none, even inside someone
 * else's repository.
 */
export function commit(): string | undefined {
  if (!existsSync(join(packageRoot(), '.git'))) return undefined;
  const flags = ['describe', '--always', '--dirty', '--abbrev=12', '--exclude=*'];
  const { status, stdout } = spawnSync('git', flags, { cwd: packageRoot(), encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}
