/** Turns what a user typed into instances: `queens:8`, `queens:6..10`, or the path of a file or a folder. */
import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Cell } from '../../harness/planning/cell.ts';
import type { CellName } from '../../reports/records/record.ts';
import type { DataFile } from '../experiments/experiment.ts';
import { detectFormat, formatByExtension } from '../formats/detect.ts';
import { FileError, Source } from '../formats/io/source.ts';
import type { Family } from '../generators/family.ts';
import type { Catalog } from './catalog.ts';
import { InputError, quote } from './input-error.ts';
import { findByName } from './names.ts';
import type { Option, Options } from './options.ts';
import type { Task } from './task.ts';

export interface Instance {
  readonly name: Pick<CellName, 'instance' | 'family' | 'size'>;
  readonly file?: Cell['file'];
  readonly checksum?: string;
  readonly defaultTask: string;
  /** Those of its family or format. */
  readonly optionsFor: (task: Task) => readonly Option[];
  /** Throws if the task cannot be asked of it. A file is read through, so that no cell meets a bad one. */
  readonly validate: (task: Task, options: Options) => void;
}

/** The name has at least two characters, because `C:` starts a path on Windows. */
const GENERATED = /^([\w.+-]{2,}):([^/\\]*)$/;

export const isGenerated = (instance: string): boolean => GENERATED.test(instance);

function familyInstances(family: Family, sizes: string): Instance[] {
  const { name, sizes: allowed } = family;
  const match = /^(\d+)(?:\.\.(\d+))?$/.exec(sizes);
  if (match === null) {
    const found = sizes === '' ? '' : `, not ${quote(sizes)}`;
    throw new InputError(`family ${name} needs a size or a range, such as ${name}:8 or ${name}:4..8${found}`);
  }
  const [first, last] = [Number(match[1]), Number(match.at(2) ?? match[1])];
  if (first > last) throw new InputError(`${name}:${sizes}: the range must ascend`);
  if (first < allowed.min || last > allowed.max) {
    throw new InputError(`${name}:${sizes}: the sizes of ${name} are ${allowed.min} to ${allowed.max}`);
  }
  const tasks = Object.keys(family.tasks);
  return Array.from({ length: last - first + 1 }, (_, at) => ({
    name: { instance: `${name}:${first + at}`, family: name, size: first + at },
    defaultTask: tasks[0],
    optionsFor: (task) => (tasks.includes(task.name) ? (family.tasks[task.name].options ?? []) : []),
    validate(task, options) {
      if (!tasks.includes(task.name)) {
        throw new InputError(
          `family ${name} has no instances for task ${task.name}, only for ${tasks.join(', ')}`,
        );
      }
      task.validate?.(() => family.tasks[task.name].problem(first + at, options), options);
    },
  }));
}

export const computeChecksum = ({ saved }: Source): string =>
  createHash('sha256').update(saved).digest('hex');

export function readRegularFile(path: string): Source {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (stats?.isFile() === false && !stats.isDirectory()) {
    throw new FileError(path, 'is not an ordinary file; each cell reads it anew, so save it as one');
  }
  return Source.read(path);
}

function fileInstance({ name, path }: DataFile, catalog: Catalog, formatName: string | undefined): Instance {
  const source = readRegularFile(path);
  const format =
    formatName === undefined
      ? detectFormat(source, catalog.formats)
      : findByName('format', formatName, catalog.formats);
  return {
    name: { instance: name },
    file: { path: resolve(path), format: format.name },
    checksum: computeChecksum(source),
    defaultTask: format.task,
    optionsFor: () => format.options ?? [],
    validate(task, options) {
      const problem = format.read(source, options);
      const { type } = problem;
      if (!task.accepts.includes(type))
        throw source.error(`is a ${type}, and task ${task.name} takes a ${task.accepts.join(' or a ')}`);
      task.validate?.(() => problem, options);
    },
  };
}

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
  for (const name of globSync('**', { cwd: folder }).sort(
    new Intl.Collator('en', { numeric: true }).compare,
  )) {
    const path = join(folder, name);
    (formatName !== undefined || hasKnownFormat(path, catalog) ? files : others).push(path);
  }
  if (files.length === 0)
    throw new FileError(folder, 'holds no file of a format that "ddbench list formats" shows');
  return { files, others };
}

export function resolveInstances(
  given: string | DataFile,
  catalog: Catalog,
  formatName?: string,
): Instance[] {
  if (typeof given !== 'string') return [fileInstance(given, catalog, formatName)];
  if (!existsSync(given)) {
    const bare = catalog.families.find(({ name }) => name === given);
    if (bare !== undefined) return familyInstances(bare, '');
    const match = GENERATED.exec(given);
    if (match !== null) return familyInstances(findByName('family', match[1], catalog.families), match[2]);
  }
  return [fileInstance({ name: given, path: given }, catalog, formatName)];
}
