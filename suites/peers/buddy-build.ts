/** Compiles the BuDDy driver when it is first wanted, so installing the library later needs no rebuild. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../cache-folder.ts';
import { fileProblem } from '../input-error.ts';
import { packageRoot } from '../package-root.ts';

/** Static first: calls inside the shared library go through a table, which slows it. */
const WAYS_TO_LINK = ['-l:libbdd.a', '-lbdd'];

const sourcePath = () => join(packageRoot(), 'scripts', 'buddy-driver.c');

export function driverPath(): string {
  const version = createHash('sha256').update(readFileSync(sourcePath())).digest('hex').slice(0, 12);
  return join(cacheFolder(), `buddy-driver-${process.arch}-${version}`);
}

/** Makes sure that the driver exists, compiled with any `settings`. Returns the reason if it cannot. */
export function buildDriver(
  driver = driverPath(),
  settings: Readonly<Record<string, number>> = {},
): string | undefined {
  if (existsSync(driver)) return undefined;
  try {
    mkdirSync(cacheFolder(), { recursive: true });
  } catch (error) {
    return `its driver cannot be kept in ${cacheFolder()}: ${fileProblem(error)} (set DDBENCH_CACHE)`;
  }
  const draft = `${driver}.${process.pid}`;
  const defines = Object.entries(settings).map(([name, value]) => `-D${name}=${value}`);
  let complaint = '';
  for (const library of WAYS_TO_LINK) {
    const flags = ['-O2', '-pthread', ...defines, '-o', draft, sourcePath(), library, '-lm'];
    const { error, status, stderr } = spawnSync(process.env.CC ?? 'cc', flags, { encoding: 'utf8' });
    if (error !== undefined) return 'needs a C compiler and BuDDy (Debian: gcc, libbdd-dev)';
    if (status === 0) {
      renameSync(draft, driver);
      return undefined;
    }
    complaint = stderr;
  }
  if (complaint.includes('bdd.h')) return 'needs BuDDy (Debian: libbdd-dev)';
  return `its driver does not compile: ${/.*error.*/.exec(complaint)?.[0] ?? 'the compiler gave no reason'}`;
}
