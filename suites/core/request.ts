/**
 * Resolves a user's request against an instance: its task, its variants and its options. `run`, `bench`,
 * `draw`, `export` and the library's `solve` all go through here, so they accept and refuse the same things.
 */
import type { Source } from '../formats/io/source.ts';
import type { Catalog } from './catalog.ts';
import { InputError } from './input-error.ts';
import { type Instance, readRegularFile } from './instances.ts';
import { findByName, unknownName } from './names.ts';
import type { Option, Options, OptionValue } from './options.ts';
import type { Task, Variant } from './task.ts';

export interface Request {
  /** The default is the task that an option implies, or else that of the instance's family or format. */
  readonly task?: string;
  /** The default is all of the task's variants. A peer that is not installed is left out. */
  readonly variants?: readonly string[];
  /** An option with a list of values is swept. */
  readonly options?: Readonly<Record<string, OptionValue | readonly OptionValue[]>>;
}

/** One value for each option that was set, with the files that those values name. */
export interface Setting {
  readonly options: Options;
  readonly files: readonly Source[];
  /** What the instance's reader or the task leaves out under these options. */
  readonly notices?: readonly string[];
}

/** This option belongs to no format or task: it overrides the detection of a file's format. */
const FORMAT = 'format';

export function requestedFormat({ options }: Request): string | undefined {
  const formats = [options?.[FORMAT] ?? []].flat().map(String);
  if (formats.length > 1) throw new InputError('option format cannot be swept: give it once');
  return formats.at(0);
}

/** Returns the task that the request names, or that one of its options implies. */
export function requestedTask({ task, options = {} }: Request, { tasks }: Catalog): string | undefined {
  return task ?? tasks.find(({ impliedBy }) => impliedBy && Object.hasOwn(options, impliedBy.name))?.name;
}

export function rejectUnknownOptions({ options = {} }: Request, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownName('option', unknown, [...new Set(known)]);
}

/** Parses the values that the request gives to these options, and returns every combination of them. */
function sweep(declared: readonly Option[], { options = {} }: Request): Options[] {
  return declared
    .filter(({ name }) => Object.hasOwn(options, name))
    .reduce<Options[]>(
      (combinations, option) => {
        const values = [options[option.name]].flat().map((value) => option.parse(String(value)));
        return combinations.flatMap((partial) =>
          values.map((value) => ({ ...partial, [option.name]: value })),
        );
      },
      [{}],
    );
}

function readNamedFiles(declared: readonly Option[], options: Options): Source[] {
  return declared.flatMap(({ name, namesFile = false }) => {
    if (!Object.hasOwn(options, name)) return [];
    const value = String(options[name]);
    return (typeof namesFile === 'boolean' ? namesFile : namesFile(value)) ? readRegularFile(value) : [];
  });
}

export class ResolvedRequest {
  readonly task: Task;
  readonly variants: readonly Variant[];
  /** The names of all the options that mean something to this instance, task and variants. */
  readonly optionNames: readonly string[];
  readonly #instance: Instance;
  readonly #request: Request;
  readonly #sharedOptions: readonly Option[];

  constructor(instance: Instance, request: Request, catalog: Catalog) {
    const task = findByName('task', requestedTask(request, catalog) ?? instance.tasks[0], catalog.tasks);
    this.task = task;
    this.variants =
      request.variants?.map((name) => findByName(`${task.name} variant`, name, task.variants)) ??
      task.variants;
    this.#instance = instance;
    this.#request = request;
    this.#sharedOptions = [...instance.optionsFor(task), ...(task.options ?? [])];
    const declared = [...this.#sharedOptions, ...this.variants.flatMap(({ options = [] }) => options)];
    this.optionNames = [
      ...declared.map(({ name }) => name),
      ...(instance.source === undefined ? [] : [FORMAT]),
    ];
  }

  /** Returns the combinations of the instance's and the task's options, parsed but not validated. */
  combinations(): Options[] {
    return sweep(this.#sharedOptions, this.#request);
  }

  /** Yields each of the `combinations` once the task has accepted the instance with it. */
  *questions(): Generator<Setting, void> {
    for (const options of this.combinations()) {
      const files = readNamedFiles(this.task.options ?? [], options);
      yield { options, files, notices: this.#instance.validate(this.task, options) };
    }
  }

  /** Yields each combination of the variant's own options. Files that they name are validated too. */
  *variantSettings(variant: Variant, question: Setting): Generator<Setting, void> {
    for (const options of sweep(variant.options ?? [], this.#request)) {
      const files = readNamedFiles(variant.options ?? [], options);
      if (files.length > 0) this.#instance.validate(this.task, { ...question.options, ...options });
      yield { options, files };
    }
  }
}
