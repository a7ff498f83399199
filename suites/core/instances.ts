/** Turns what a user gave into instances: `queens:8`, `queens:6..10`, the path of a file, or its text. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Problem } from '../../variants/problems/problem.ts';
import { detectFormat } from '../formats/detect.ts';
import { FileError, Source } from '../formats/io/source.ts';
import type { Family } from '../generators/family.ts';
import { type Catalog, defaultTaskFor } from './catalog.ts';
import { InputError, quote } from './input-error.ts';
import { findGenerator, generateProblem, type Loaded, readProblem } from './load.ts';
import { findByName } from './names.ts';
import type { Option, Options } from './options.ts';
import type { Task } from './task.ts';

/** A file, with a name that is the same on every machine. */
export interface DataFile {
  readonly name: string;
  readonly path: string;
  /** What messages call the file, if its path means nothing to the user. */
  readonly shownAs?: string;
}

export interface Instance {
  readonly name: { readonly instance: string; readonly family?: string; readonly size?: number };
  /** Where another process finds it, if it is a file. The path is absolute. */
  readonly file?: { readonly path: string; readonly format: string };
  /** Its content, unless it is generated. */
  readonly source?: Source;
  /** The tasks that it can get when none is named, the default first. */
  readonly tasks: readonly string[];
  /** Returns the options of its family or format. Throws if its family does not serve the task. */
  readonly optionsFor: (task: Task) => readonly Option[];
  readonly load: (task: Task, options: Options) => Loaded;
  /**
   * Throws if the task cannot be asked of it, and else returns its notices. A file is read through, so that
   * no cell meets a bad one.
   */
  readonly validate: (task: Task, options: Options) => readonly string[];
}

/** The name has at least two characters, because `C:` starts a path on Windows. */
const GENERATED = /^([\w.+-]{2,}):([^/\\]*)$/;

export const isGenerated = (instance: string): boolean => GENERATED.test(instance);

/** Throws if the task does not take this problem, or not with these options. */
export function validateProblem(problem: Problem, task: Task, options: Options, name: string): void {
  if (!task.accepts.includes(problem.type))
    throw new FileError(
      name,
      `is a ${problem.type}, and task ${task.name} takes a ${task.accepts.join(' or a ')}`,
    );
  task.validate?.(() => problem, options);
}

function generatedInstance(family: Family, size: number): Instance {
  const load: Instance['load'] = (task, options) =>
    generateProblem(findGenerator(family, task.name), size, options);
  return {
    name: { instance: `${family.name}:${size}`, family: family.name, size },
    tasks: Object.keys(family.tasks),
    optionsFor: (task) => findGenerator(family, task.name).options ?? [],
    load,
    // The problem may be large, so it is generated only if the task asks for it.
    validate(task, options) {
      task.validate?.(() => load(task, options).problem, options);
      return [];
    },
  };
}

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
  return Array.from({ length: last - first + 1 }, (_, at) => generatedInstance(family, first + at));
}

function sourceInstance(name: string, source: Source, catalog: Catalog, formatName?: string) {
  const format =
    formatName === undefined
      ? detectFormat(source, catalog.formats)
      : findByName('format', formatName, catalog.formats);
  const instance: Instance = {
    name: { instance: name },
    source,
    tasks: [defaultTaskFor(format)],
    optionsFor: () => format.options ?? [],
    load: (task, options) => readProblem(format, source, task, options),
    validate(task, options) {
      const { problem, notices = [] } = readProblem(format, source, task, options);
      validateProblem(problem, task, options, source.path);
      return notices;
    },
  };
  return { instance, format };
}

export function textInstance(text: string, catalog: Catalog, formatName?: string): Instance {
  return sourceInstance('text', new Source('text', Buffer.from(text)), catalog, formatName).instance;
}

export function readRegularFile(path: string): Source {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (stats?.isFile() === false && !stats.isDirectory()) {
    throw new FileError(path, 'is not an ordinary file; each cell reads it anew, so save it as one');
  }
  return Source.read(path);
}

function fileInstance({ name, path, shownAs }: DataFile, catalog: Catalog, formatName?: string): Instance {
  const source = shownAs === undefined ? readRegularFile(path) : new Source(shownAs, readFileSync(path));
  const { instance, format } = sourceInstance(name, source, catalog, formatName);
  return { ...instance, file: { path: resolve(path), format: format.name } };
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
