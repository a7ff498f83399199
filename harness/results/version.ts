import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { checksumFiles } from '../../suites/core/checksum.ts';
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
  return existsSync(join(packageRoot(), '.git')) ? describeCommit(packageRoot()) : undefined;
}

/** Returns the commit of the repository that holds `folder`, with `-dirty` if a tracked file has changed since. */
export function describeCommit(folder: string): string | undefined {
  const flags = ['describe', '--always', '--dirty', '--abbrev=12', '--exclude=*'];
  const { status, stdout } = spawnSync('git', flags, { cwd: folder, encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** Returns a checksum of all our code that a cell can run: the bundles of its threads, and the drivers in C. */
export function checksumBuild(): string {
  const files = globSync(['dist/child/*.cjs', 'scripts/**/*.{c,h}'], { cwd: packageRoot(), absolute: true });
  return checksumFiles(files.sort());
}
