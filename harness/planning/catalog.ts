/**
 * The tasks, families and formats that a cell can name: the built-in ones, plus those of a user's
 * `--config`.
 */
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Task, Variant } from '../../suites/core/task.ts';
import type { Format } from '../../suites/formats/format.ts';
import { formats } from '../../suites/formats/index.ts';
import type { Family } from '../../suites/generators/family.ts';
import { families } from '../../suites/generators/index.ts';
import { type Program, programVariant } from '../../suites/peers/program.ts';
import { tasks } from '../../suites/tasks/index.ts';

export interface Catalog {
  readonly tasks: readonly Task[];
  readonly families: readonly Family[];
  readonly formats: readonly Format[];
}

/** The part of a `--config` module's default export that is needed to run a cell. */
export interface Config {
  /** The extra variants, keyed by the name of their task. */
  readonly variants?: Readonly<Partial<Record<string, readonly (Variant | Program)[]>>>;
  readonly families?: readonly Family[];
}

export async function importConfig(path: string): Promise<unknown> {
  return ((await import(pathToFileURL(path).href)) as { default?: unknown }).default;
}

/** `path` is the path of the `--config` module. Its outside programs run in that folder. */
export function createCatalog(config: Config, path = '.'): Catalog {
  const toVariant = (own: Variant | Program) => ('command' in own ? programVariant(own, dirname(path)) : own);
  return {
    tasks: tasks.map((task) => ({
      ...task,
      variants: [...task.variants, ...(config.variants?.[task.name] ?? []).map(toVariant)],
    })),
    families: [...families, ...(config.families ?? [])],
    formats,
  };
}
