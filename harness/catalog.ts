/** Everything that can be named in a cell: what ddbench brings, and what a user's `--config` adds. */
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Format } from '../suites/formats/format.ts';
import { formats } from '../suites/formats/index.ts';
import type { Family } from '../suites/generators/family.ts';
import { families } from '../suites/generators/index.ts';
import { type Program, programVariant } from '../suites/peers/program.ts';
import { tasks } from '../suites/tasks/index.ts';
import type { Task, Variant } from '../suites/tasks/task.ts';

export interface Catalog {
  readonly tasks: readonly Task[];
  readonly families: readonly Family[];
  readonly formats: readonly Format[];
}

/** What a cell needs of the default export of a `--config` module. */
export interface Config {
  /** By the name of their task. */
  readonly variants?: Readonly<Partial<Record<string, readonly (Variant | Program)[]>>>;
  readonly families?: readonly Family[];
}

export async function importConfig(path: string): Promise<unknown> {
  return ((await import(pathToFileURL(path).href)) as { default?: unknown }).default;
}

/** `path` is that of the module. */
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
