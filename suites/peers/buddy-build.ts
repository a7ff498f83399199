/**
 * Compiles the BuDDy driver on first use, so that installing the library later needs no rebuild of
 * ddbench.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../core/cache-folder.ts';
import { describeFileError } from '../core/file-error.ts';
import { packageRoot } from '../core/package-root.ts';

/**
 * Static linking is tried first, because calls inside the shared library go through the PLT, which is
 * slower.
 */
const LINK_FLAGS = ['-l:libbdd.a', '-lbdd'];

const sourcePath = () => join(packageRoot(), 'scripts', 'buddy-driver.c');

export function driverPath(): string {
  const version = createHash('sha256').update(readFileSync(sourcePath())).digest('hex').slice(0, 12);
  return join(cacheFolder(), `buddy-driver-${process.arch}-${version}`);
}

/** Compiles the driver with `settings` unless it exists. Returns the reason if it cannot be built. */
export function buildDriver(
  driver = driverPath(),
  settings: Readonly<Record<string, number>> = {},
): string | undefined {
  if (existsSync(driver)) return undefined;
  try {
    mkdirSync(cacheFolder(), { recursive: true });
  } catch (error) {
    return `its driver cannot be kept in ${cacheFolder()}: ${describeFileError(error)} (set DDBENCH_CACHE)`;
  }
  const temporary = `${driver}.${process.pid}`;
  const defines = Object.entries(settings).map(([name, value]) => `-D${name}=${value}`);
  let compilerOutput = '';
  for (const library of LINK_FLAGS) {
    const flags = ['-O2', '-pthread', ...defines, '-o', temporary, sourcePath(), library, '-lm'];
    const { error, status, stderr } = spawnSync(process.env.CC ?? 'cc', flags, { encoding: 'utf8' });
    if (error !== undefined) return 'needs a C compiler and BuDDy (Debian: gcc, libbdd-dev)';
    if (status === 0) {
      renameSync(temporary, driver);
      return undefined;
    }
    compilerOutput = stderr;
  }
  if (compilerOutput.includes('bdd.h')) return 'needs BuDDy (Debian: libbdd-dev)';
  return `its driver does not compile: ${/.*error.*/.exec(compilerOutput)?.[0] ?? 'the compiler gave no reason'}`;
}
