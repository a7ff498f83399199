/**
 * Resolves a user's request against an instance: its task, its variants and its options. `run`, `bench`,
 * `draw`, `export` and the library's `solve` all go through here, so they accept and refuse the same things.
 */
import type { Source } from '../formats/io/source.ts';
import type { Catalog } from './catalog.ts';
import { InputError, quote } from './input-error.ts';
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

function listFileOptions(declared: readonly Option[], options: Options): Option[] {
  return declared.filter(
    ({ name, namesFile = false }) =>
      Object.hasOwn(options, name) &&
      (typeof namesFile === 'boolean' ? namesFile : namesFile(String(options[name]))),
  );
}

/** A name that is not one of the task's variants may be the field's word for one, or belong to another task. */
function findVariant(name: string, task: Task, instance: Instance, { tasks }: Catalog): Variant {
  const isNamed = (variant: Variant) => variant.name === name;
  const unknown = `unknown ${task.name} variant ${quote(name)}`;
  if (!task.variants.some(isNamed)) {
    const meant = task.variants.filter(({ knownAs }) => knownAs?.includes(name.toLowerCase()));
    if (meant.length > 0) {
      const described = meant.map((variant) => `${quote(variant.name)} (${variant.summary})`);
      throw new InputError(`${unknown}; did you mean ${described.join(' or ')}?`);
    }
    const serves = (other: Task) =>
      instance.tasks.includes(other.name) ||
      (instance.source !== undefined && other.accepts.some((type) => task.accepts.includes(type)));
    const owner = tasks.find((other) => serves(other) && other.variants.some(isNamed));
    if (owner !== undefined) throw new InputError(`${unknown}; it belongs to --task ${owner.name}`);
  }
  return findByName(`${task.name} variant`, name, task.variants);
}

export class ResolvedRequest {
  readonly task: Task;
  readonly variants: readonly Variant[];
  /** The names of all the options that mean something to this instance, task and variants. */
  readonly optionNames: readonly string[];
  /** The options of the instance and the task. */
  readonly sharedOptions: readonly Option[];
  readonly #instance: Instance;
  readonly #request: Request;
  /** The options and files that have been validated together, since many variants share an option. */
  readonly #validated = new Set<string>();

  constructor(instance: Instance, request: Request, catalog: Catalog) {
    const task = findByName('task', requestedTask(request, catalog) ?? instance.tasks[0], catalog.tasks);
    this.task = task;

    this.#instance = instance;
    this.#request = request;
    this.sharedOptions = [...instance.optionsFor(task), ...(task.options ?? [])];
    this.variants =
      request.variants?.map((name) => findVariant(name, task, instance, catalog)) ??
      task.variants.filter(
        (variant) =>
          variant.joins === undefined || this.combinations().some((options) => variant.joins?.(options)),
      );
    const declared = [...this.sharedOptions, ...this.variants.flatMap(({ options = [] }) => options)];
    this.optionNames = [
      ...declared.map(({ name }) => name),
      ...(instance.source === undefined ? [] : [FORMAT]),
    ];
  }

  /** Returns the combinations of the instance's and the task's options, parsed but not validated. */
  combinations(): Options[] {
    return sweep(this.sharedOptions, this.#request);
  }

  /** Yields each of the `combinations` once the task has accepted the instance with it. */
  *questions(): Generator<Setting, void> {
    for (const options of this.combinations()) {
      const named = listFileOptions(this.task.options ?? [], options);
      const files = named.map(({ name }) => readRegularFile(String(options[name])));
      const notices = this.#instance.validate(this.task, options);
      this.#validateFiles(named, files, options);
      yield { options, files, notices };
    }
  }

  /** Yields each combination of the variant's own options. Files that they name are validated too. */
  *variantSettings(variant: Variant, question: Setting): Generator<Setting, void> {
    for (const options of sweep(variant.options ?? [], this.#request)) {
      const named = listFileOptions(variant.options ?? [], options);
      const files = named.map(({ name }) => readRegularFile(String(options[name])));
      this.#validateFiles(named, files, { ...question.options, ...options });
      yield { options, files };
    }
  }

  #validateFiles(named: readonly Option[], files: readonly Source[], options: Options): void {
    named.forEach(({ name, validateFile }, at) => {
      const key = JSON.stringify([name, options]);
      if (validateFile === undefined || this.#validated.has(key)) return;
      validateFile(files[at], this.#instance.load(this.task, options).problem);
      this.#validated.add(key);
    });
  }
}
