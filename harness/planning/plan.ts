/** Expands grids into cells. Every name, option and file is checked here, before anything runs. */
import { cellKey } from '../../reports/records/naming.ts';
import type { CellName } from '../../reports/records/record.ts';
import type { Limits } from '../../reports/records/run.ts';
import { InputError } from '../../suites/core/input-error.ts';
import {
  computeChecksum,
  type Instance,
  isFolder,
  listFiles,
  readRegularFile,
  resolveInstances,
} from '../../suites/core/instances.ts';
import { findByName, unknownName } from '../../suites/core/names.ts';
import type { Option, Options } from '../../suites/core/options.ts';
import type { Task, Variant } from '../../suites/core/task.ts';
import type { DataFile, Grid } from '../../suites/experiments/experiment.ts';
import { FileError } from '../../suites/formats/io/source.ts';
import type { Cell } from './cell.ts';
import type { FullCatalog } from './config.ts';

/** Not an option of anything: it overrides how the format of a file is told. */
const FORMAT = 'format';

/** Returns every combination of the values that `grid` gives to these options. */
function sweep(declared: readonly Option[], { options = {} }: Grid): Options[] {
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

export class UnreadableError extends InputError {
  /** One message for each file. */
  readonly lines: readonly string[];

  constructor(lines: readonly string[]) {
    super(lines.join('; '));
    this.lines = lines;
  }
}

export class Plan {
  /** The SHA-256 of each file, by the name of its instance, or by its path if an option names it. */
  readonly checksums = new Map<string, string>();
  /** The peers that were requested but cannot be run, each with the reason. */
  readonly absent = new Map<string, string>();
  /** The files that could not be read, by the names of their instances, each with the cause. */
  readonly unreadable = new Map<string, string>();
  /** The files in the given folders whose format is unknown. */
  readonly ignoredFiles: string[] = [];
  readonly #cells = new Map<string, Cell>();
  readonly #asked = new Set<Variant>();
  readonly #catalog: FullCatalog;

  constructor(catalog: FullCatalog) {
    this.#catalog = catalog;
  }

  get cells(): Cell[] {
    return [...this.#cells.values()];
  }

  add(grid: Grid, limits: Limits, experiment?: string): void {
    const formats = [grid.options?.[FORMAT] ?? []].flat().map(String);
    if (formats.length > 1) throw new InputError('option format cannot be swept: give it once');
    const format = formats.at(0);
    const known = new Set<string>();
    const faults = this.unreadable.size;
    for (const given of grid.instances.flatMap((one) => this.#expandFolder(one, format))) {
      this.#unlessUnreadable(given, () => {
        for (const instance of resolveInstances(given, this.#catalog, format))
          for (const name of this.#addInstance(instance, grid, limits, experiment)) known.add(name);
      });
    }
    const unknown = Object.keys(grid.options ?? {}).find((name) => !known.has(name));
    // If no instance could be read, the valid options are unknown, so none is rejected.
    if (
      unknown !== undefined &&
      grid.instances.length > 0 &&
      (known.size > 0 || this.unreadable.size === faults)
    )
      throw unknownName('option', unknown, [...known]);
  }

  /** Throws if there is nothing to run because the files were unreadable. */
  requireCells(): void {
    if (this.#cells.size === 0 && this.unreadable.size > 0)
      throw new UnreadableError([...this.unreadable.values()]);
  }

  #expandFolder(given: string | DataFile, format?: string): readonly (string | DataFile)[] {
    if (typeof given !== 'string' || !isFolder(given)) return [given];
    const found = this.#unlessUnreadable(given, () => listFiles(given, this.#catalog, format));
    for (const path of found?.others ?? []) this.ignoredFiles.push(path);
    return found?.files ?? [];
  }

  /**
   * Records a fault of the instance's own file and goes on. Any other fault, such as one in a file that an
   * option names, stops the whole command.
   */
  #unlessUnreadable<Result>(given: string | DataFile, read: () => Result): Result | undefined {
    const { name, path } = typeof given === 'string' ? { name: given, path: given } : given;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FileError) || error.path !== path) throw error;
      this.unreadable.set(name, error.message);
      return undefined;
    }
  }

  /** Returns the names of the options that mean something to it. */
  #addInstance(instance: Instance, grid: Grid, limits: Limits, experiment?: string): string[] {
    const { tasks, config } = this.#catalog;
    const implied = tasks.find(
      ({ impliedBy }) => impliedBy && Object.hasOwn(grid.options ?? {}, impliedBy.name),
    );
    const task = findByName('task', grid.task ?? implied?.name ?? instance.defaultTask, tasks);
    const variants =
      grid.variants?.map((name) => findByName(`${task.name} variant`, name, task.variants)) ?? task.variants;
    for (const name of [...this.#cellNames(instance, task, variants, grid)]) {
      const cores = findByName('variant', name.variant, variants).cores?.(name.options);
      const cell = { name: { experiment, ...name }, file: instance.file, limits, cores, config };
      this.#cells.set(cellKey(cell.name), cell);
    }
    const owned = [task, ...variants].flatMap(({ options = [] }) => options);
    const names = [...instance.optionsFor(task), ...owned].map(({ name }) => name);
    if (instance.checksum === undefined) return names;
    this.checksums.set(instance.name.instance, instance.checksum);
    return [...names, FORMAT];
  }

  *#cellNames(instance: Instance, task: Task, variants: readonly Variant[], grid: Grid): Generator<CellName> {
    for (const shared of sweep([...instance.optionsFor(task), ...(task.options ?? [])], grid)) {
      this.#addFiles(task.options ?? [], shared);
      instance.validate(task, shared);
      for (const variant of variants.filter((candidate) => this.#isPresent(candidate))) {
        for (const own of sweep(variant.options ?? [], grid)) {
          if (this.#addFiles(variant.options ?? [], own)) instance.validate(task, { ...shared, ...own });
          const variantOptions = Object.keys(own).length === 0 ? undefined : Object.keys(own);
          yield {
            ...instance.name,
            task: task.name,
            variant: variant.name,
            options: { ...shared, ...own },
            variantOptions,
          };
        }
      }
    }
  }

  /** Records the checksums of the files that options name, and says whether there were any. */
  #addFiles(declared: readonly Option[], options: Options): boolean {
    const paths = declared.flatMap(({ name, namesFile = false }) => {
      const value = String(options[name]);
      return Object.hasOwn(options, name) && (typeof namesFile === 'boolean' ? namesFile : namesFile(value))
        ? value
        : [];
    });
    for (const path of paths) this.checksums.set(path, computeChecksum(readRegularFile(path)));
    return paths.length > 0;
  }

  #isPresent(variant: Variant): boolean {
    const absence = this.#asked.has(variant) ? undefined : variant.absence?.();
    this.#asked.add(variant);
    if (absence !== undefined) this.absent.set(variant.name, absence);
    return !this.absent.has(variant.name);
  }
}
