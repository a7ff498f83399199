/** Expands grids into cells. Every name, option and file is checked here, before anything runs. */
import { createHash } from 'node:crypto';
import { groupBy } from '../../reports/records/group-by.ts';
import { cellKey } from '../../reports/records/naming.ts';
import type { Limits, Section } from '../../reports/records/run.ts';
import { matches } from '../../reports/records/values.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { type DataFile, type Instance, resolveInstances } from '../../suites/core/instances.ts';
import { findByName } from '../../suites/core/names.ts';
import {
  rejectUnknownOptions,
  requestedFormat,
  ResolvedRequest,
  type Setting,
} from '../../suites/core/request.ts';
import type { Variant } from '../../suites/core/task.ts';
import type { Grid } from '../../suites/experiments/experiment.ts';
import type { Selector } from '../../suites/experiments/presentation.ts';
import { FileError, type Source } from '../../suites/formats/io/source.ts';
import type { Cell } from './cell.ts';
import type { FullCatalog } from './config.ts';
import { isFolder, listFiles } from './folders.ts';
import { createGuestCells } from './guests.ts';
import { applyLimitsFile, type LimitFlags, type LimitsFile } from './limits-file.ts';

const computeChecksum = ({ saved }: Source): string => createHash('sha256').update(saved).digest('hex');

export interface Conditions {
  readonly limits: Limits;
  readonly experiment?: string;
  /** Selects the cells that are timed. If `limits` fixes the number of turns, that decides instead. */
  readonly timed?: readonly Selector[];
  /** Whether the values of a swept order, or the like, share one ranking. An experiment lays out its own. */
  readonly racesOptions?: boolean;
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
  readonly catalog: FullCatalog;

  constructor(catalog: FullCatalog) {
    this.catalog = catalog;
  }

  get cells(): Cell[] {
    return [...this.#cells.values()];
  }

  add(grid: Grid, conditions: Conditions): void {
    const format = requestedFormat(grid);
    const known = new Set<string>();
    const faults = this.unreadable.size;
    for (const given of grid.instances.flatMap((one) => this.#expandFolder(one, format))) {
      this.#unlessUnreadable(given, () => {
        for (const instance of resolveInstances(given, this.catalog, format))
          for (const name of this.#addInstance(instance, grid, conditions)) known.add(name);
      });
    }
    // If no instance could be read, the valid options are unknown, so none is rejected.
    if (grid.instances.length > 0 && (known.size > 0 || this.unreadable.size === faults))
      rejectUnknownOptions(grid, [...known]);
  }

  /**
   * Applies `bench --with` to the cells of one experiment. A variant that it runs and that fails `isOwn`, such as a
   * user's kind in a grid of all variants, is a guest too.
   */
  selectVariants(
    experiment: string,
    wanted: readonly string[],
    isOwn: (task: string, variant: string) => boolean,
  ) {
    const planned = this.cells.filter(({ name }) => name.experiment === experiment);
    let [isWanted, isNarrowed] = [false, false];
    for (const [task, cells] of groupBy(planned, ({ name }) => name.task)) {
      const named = findByName('task', task, this.catalog.tasks).variants.filter(({ name }) =>
        wanted.includes(name),
      );
      const hosts = cells.filter(({ name }) => isOwn(task, name.variant));
      const isHost = (variant: Variant) => hosts.some(({ name }) => name.variant === variant.name);
      const narrows = named.some(isHost);
      const kept = (wanted.length > 0 ? hosts : cells).filter(
        ({ name }) => !narrows || wanted.includes(name.variant),
      );
      const guests = named.filter((variant) => !isHost(variant) && this.#isPresent(variant));
      isWanted ||= named.length > 0;
      isNarrowed ||= kept.length < hosts.length;
      for (const { name } of cells) this.#cells.delete(cellKey(name));
      for (const cell of [...kept, ...createGuestCells(hosts, guests)]) {
        const isGuest = !isOwn(task, cell.name.variant);
        this.#cells.set(
          cellKey(cell.name),
          isGuest ? { ...cell, name: { ...cell.name, guest: true } } : cell,
        );
      }
    }
    return { isWanted, isNarrowed };
  }

  removeExperiment(experiment: string): void {
    for (const [key, { name }] of this.#cells) if (name.experiment === experiment) this.#cells.delete(key);
  }

  /** Applies `bench --limits` to the cells of all sections, and returns the sections with their new limits. */
  applyLimits(source: Source, file: LimitsFile, sections: readonly Section[], flags: LimitFlags): Section[] {
    this.checksums.set(source.path, computeChecksum(source));
    const byExperiment = groupBy(this.cells, ({ name }) => name.experiment);
    this.#cells.clear();
    const limited = sections.map((planned) => {
      const { section, cells } = applyLimitsFile(file, planned, byExperiment.get(planned.name) ?? [], flags);
      for (const cell of cells) this.#cells.set(cellKey(cell.name), cell);
      return section;
    });
    if (byExperiment.size > 0 && this.#cells.size === 0) throw source.error('omits every cell');
    return limited;
  }

  /** Throws if there is nothing to run because the files were unreadable. */
  requireCells(): void {
    if (this.#cells.size === 0 && this.unreadable.size > 0)
      throw new UnreadableError([...this.unreadable.values()]);
  }

  /** Throws if there is nothing to run, also where that is because only absent peers were named. */
  requireVariants(): void {
    this.requireCells();
    const reasons = [...this.absent].map(([peer, reason]) => `${peer} is absent: it ${reason}`);
    if (this.#cells.size === 0) throw new InputError(`nothing can run, since ${reasons.join('; ')}`);
  }

  #expandFolder(given: string | DataFile, format?: string): readonly (string | DataFile)[] {
    if (typeof given !== 'string' || !isFolder(given)) return [given];
    const found = this.#unlessUnreadable(given, () => listFiles(given, this.catalog, format));
    for (const path of found?.others ?? []) this.ignoredFiles.push(path);
    return found?.files ?? [];
  }

  /**
   * Records a fault of the instance's own file and goes on. Any other fault, such as one in a file that an
   * option names, stops the whole command.
   */
  #unlessUnreadable<Result>(given: string | DataFile, read: () => Result): Result | undefined {
    const {
      name,
      path,
      shownAs = path,
    }: DataFile = typeof given === 'string' ? { name: given, path: given } : given;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof FileError) || error.path !== shownAs) throw error;
      this.unreadable.set(name, error.message);
      return undefined;
    }
  }

  /** Returns the names of the options that mean something to the instance. */
  #addInstance(
    instance: Instance,
    grid: Grid,
    { limits, experiment, timed = [], racesOptions = false }: Conditions,
  ): readonly string[] {
    const request = new ResolvedRequest(instance, grid, this.catalog);
    // The cells are added only once all of them are valid, so that a bad file leaves none behind.
    const cells: Cell[] = [];
    for (const question of request.questions()) {
      this.#addChecksums(question);
      for (const variant of request.variants.filter((candidate) => this.#isPresent(candidate))) {
        for (const own of request.variantSettings(variant, question)) {
          this.#addChecksums(own);
          const options = { ...question.options, ...own.options };
          const variantOptions = Object.keys(own.options).length === 0 ? undefined : Object.keys(own.options);
          const contenders = [...request.sharedOptions, ...(variant.options ?? [])]
            .filter(
              ({ name, contends }) =>
                racesOptions && contends === true && new Set([grid.options?.[name]].flat()).size > 1,
            )
            .map(({ name }) => name);
          const name = {
            experiment,
            ...instance.name,
            task: request.task.name,
            variant: variant.name,
            options,
            variantOptions,
            ...(contenders.length > 0 && { contenderOptions: contenders }),
          };
          cells.push({
            name,
            file: instance.file,
            notices: question.notices,
            limits,
            isTimed:
              limits.repeat === undefined
                ? timed.some((selector) => matches(name, selector))
                : limits.repeat > 0,
            isOutside: 'absence' in variant,
            cores: variant.cores?.(options),
            config: this.catalog.config,
          });
        }
      }
    }
    for (const cell of cells) this.#cells.set(cellKey(cell.name), cell);
    if (instance.source !== undefined)
      this.checksums.set(instance.name.instance, computeChecksum(instance.source));
    return request.optionNames;
  }

  #addChecksums({ files }: Setting): void {
    for (const file of files) this.checksums.set(file.path, computeChecksum(file));
  }

  #isPresent(variant: Variant): boolean {
    const absence = this.#asked.has(variant) ? undefined : variant.absence?.();
    this.#asked.add(variant);
    if (absence !== undefined) this.absent.set(variant.name, absence);
    return !this.absent.has(variant.name);
  }
}
