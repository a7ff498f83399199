/** Expands a folder into the instance files that it holds. */
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Catalog } from '../../suites/core/catalog.ts';
import { readRegularFile } from '../../suites/core/instances.ts';
import { formatByExtension } from '../../suites/formats/detect.ts';
import { FileError } from '../../suites/formats/io/source.ts';

export const naturalOrder = new Intl.Collator('en', { numeric: true }).compare;

function hasKnownFormat(path: string, { formats }: Catalog): boolean {
  if (formatByExtension(path, formats) !== undefined) return true;
  try {
    const source = readRegularFile(path);
    return formats.some((format) => format.recognizes(source));
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

export const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/**
 * Lists the files in a folder and below it, except hidden ones. `others` are the files of no known format,
 * such as a README.
 */
export function listFiles(folder: string, catalog: Catalog, formatName?: string) {
  const [files, others]: string[][] = [[], []];
  for (const name of globSync('**', { cwd: folder }).sort(naturalOrder)) {
    const path = join(folder, name);
    (formatName !== undefined || hasKnownFormat(path, catalog) ? files : others).push(path);
  }
  if (files.length === 0)
    throw new FileError(folder, 'holds no file of a format that "ddbench list formats" shows');
  return { files, others };
}
