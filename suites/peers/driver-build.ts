/** Compiles the C or C++ driver of a library on first use, so that installing it later needs no rebuild of ddbench. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { cacheFolder } from '../core/cache-folder.ts';
import { describeFileError } from '../core/file-error.ts';
import { packageRoot } from '../core/package-root.ts';

export interface Library {
  /** What messages call it. */
  readonly title: string;
  /** The file in `scripts/drivers/`, and the library's own header that it includes. */
  readonly source: string;
  readonly header: string;
  /** The names that follow `-l`. */
  readonly links: readonly string[];
  /** The environment variable that may name the prefix under which it is installed. */
  readonly prefixVariable: string;
  /** Its Debian package, if there is one. */
  readonly debian?: string;
}

const sourceFolder = () => join(packageRoot(), 'scripts', 'drivers');

function readPrefix({ prefixVariable }: Library): string | undefined {
  const prefix = process.env[prefixVariable] ?? '';
  return prefix === '' ? undefined : resolve(prefix);
}

export function driverPath(library: Library): string {
  const hash = createHash('sha256').update(readPrefix(library) ?? '');
  for (const name of readdirSync(sourceFolder()).sort())
    hash.update(readFileSync(join(sourceFolder(), name)));
  const name = library.source.replace(/\.cc?$/, '');
  return join(cacheFolder(), `${name}-driver-${process.arch}-${hash.digest('hex').slice(0, 12)}`);
}

/** Static linking is tried first, because calls inside a shared library go through the PLT, which is slower. */
function listLinkFlags(library: Library): string[][] {
  const prefix = readPrefix(library);
  const folders = prefix === undefined ? [] : ['lib', 'lib64'].map((name) => join(prefix, name));
  const search = [
    ...(prefix === undefined ? [] : [`-I${join(prefix, 'include')}`]),
    ...folders.flatMap((folder) => [`-L${folder}`, '-Xlinker', '-rpath', '-Xlinker', folder]),
  ];
  return [(name: string) => `-l:lib${name}.a`, (name: string) => `-l${name}`].map((toFlag) => [
    ...search,
    ...library.links.map(toFlag),
  ]);
}

const chooseCompiler = ({ source }: Library) =>
  source.endsWith('.cc')
    ? { language: 'C++', command: process.env.CXX ?? 'c++' }
    : { language: 'C', command: process.env.CC ?? 'cc' };

/** Compiles the driver unless it exists. Returns the reason if it cannot be built. */
export function buildDriver(library: Library): string | undefined {
  const { title, debian, prefixVariable } = library;
  const driver = driverPath(library);
  if (existsSync(driver)) return undefined;
  try {
    mkdirSync(cacheFolder(), { recursive: true });
  } catch (error) {
    return `its driver cannot be kept in ${cacheFolder()}: ${describeFileError(error)} (set DDBENCH_CACHE)`;
  }
  const temporary = `${driver}.${process.pid}`;
  const where =
    debian === undefined ? `set ${prefixVariable} to the prefix of its installation` : `Debian: ${debian}`;
  const { language, command } = chooseCompiler(library);
  let compilerOutput = '';
  for (const linkFlags of listLinkFlags(library)) {
    const flags = [
      '-O2',
      '-pthread',
      '-o',
      temporary,
      join(sourceFolder(), library.source),
      ...linkFlags,
      '-lm',
    ];
    const { error, status, stderr } = spawnSync(command, flags, { encoding: 'utf8' });
    if (error !== undefined)
      return `needs a ${language} compiler and ${title} (${where.replace('Debian: ', 'Debian: gcc, ')})`;
    if (status === 0) {
      renameSync(temporary, driver);
      return undefined;
    }
    compilerOutput = stderr;
    if (/no such file|not found/i.test(stderr) && stderr.includes(library.header))
      return `needs ${title} (${where})`;
  }
  return `its driver does not compile: ${/.*error.*/.exec(compilerOutput)?.[0] ?? 'the compiler gave no reason'}`;
}

export const readDriverVersion = (library: Library): string =>
  spawnSync(driverPath(library), ['--version'], { encoding: 'utf8' }).stdout.trim();
