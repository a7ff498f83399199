/** Finds the source files of a `--config` module, so that a run can record their checksums. */
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { groupBy } from '../../reports/records/group-by.ts';
import { importConfig } from '../../suites/core/catalog.ts';
import { checksumFiles, isFile } from '../../suites/core/checksum.ts';
import { packageRoot } from '../../suites/core/package-root.ts';

const PACKAGE = /^(?:.*\/)?node_modules\/(?:@[^/]+\/)?[^/]+/;
const RELATIVE_IMPORT = /\b(?:import|from|require)\s*\(?\s*(['"`])(\.\.?\/[^'"`\n]+)\1/g;

/** V8's debugger reports every script that is compiled, however it was resolved. JSON is in Node's own cache. */
async function recordLoadedFiles(load: () => Promise<unknown>): Promise<[loaded: unknown, files: string[]]> {
  const { Session } = await import('node:inspector');
  const { cache } = createRequire(import.meta.url);
  const cached = new Set(Object.keys(cache));
  const session = new Session();
  const files: string[] = [];
  session.connect();
  try {
    // The scripts that are loaded already are reported during this call, so the listener comes after it.
    session.post('Debugger.enable');
    session.on('Debugger.scriptParsed', ({ params: { url } }) => {
      if (url.startsWith('file:')) files.push(fileURLToPath(url));
    });
    const loaded = await load();
    return [loaded, [...files, ...Object.keys(cache).filter((file) => !cached.has(file))]];
  } finally {
    session.disconnect();
  }
}

/** Adds the files that are imported only once a cell runs, as far as their paths are written out. */
function addLateImports(loaded: readonly string[]): string[] {
  const files = new Set(loaded);
  for (const file of files) {
    if (file.split(sep).includes('node_modules')) continue;
    for (const [, , specifier] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const imported = resolve(dirname(file), specifier);
      if (isFile(imported)) files.add(imported);
    }
  }
  return [...files].sort();
}

/** Imports the module. `sources` has a checksum for each file, and one for each package, by its path from the module. */
export async function importWithSources(
  path: string,
): Promise<{ exported: unknown; sources: Record<string, string> }> {
  const [exported, loaded] = await recordLoadedFiles(() => importConfig(path));
  const module = realpathSync(path);
  const isUsers = (file: string) => isFile(file) && !file.startsWith(join(packageRoot(), 'dist', sep));
  const units = groupBy(addLateImports([module, ...loaded].filter(isUsers)).filter(isUsers), (file) => {
    const name = relative(dirname(module), file).replaceAll(sep, '/');
    return PACKAGE.exec(name)?.[0] ?? name;
  });
  return {
    exported,
    sources: Object.fromEntries(Array.from(units, ([name, files]) => [name, checksumFiles(files)])),
  };
}
