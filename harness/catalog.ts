/** Everything that can be named in a cell: what ddbench brings, and what a user's `--config` adds. */
import { pathToFileURL } from 'node:url';
import type { Experiment } from '../suites/experiments/experiment.ts';
import type { Format } from '../suites/formats/format.ts';
import { formats } from '../suites/formats/index.ts';
import type { Family } from '../suites/generators/family.ts';
import { families } from '../suites/generators/index.ts';
import { tasks } from '../suites/tasks/index.ts';
import type { Task, Variant } from '../suites/tasks/task.ts';

export interface Catalog {
  readonly tasks: readonly Task[];
  readonly families: readonly Family[];
  readonly formats: readonly Format[];
}

/** The default export of a `--config` module. */
export interface Config {
  /** By the name of their task. */
  readonly variants?: Readonly<Partial<Record<string, readonly Variant[]>>>;
  readonly families?: readonly Family[];
  readonly experiments?: readonly Experiment[];
}

export async function importConfig(path: string): Promise<unknown> {
  return ((await import(pathToFileURL(path).href)) as { default?: unknown }).default;
}

export function catalogWith(config: Config): Catalog {
  return {
    tasks: tasks.map((task) => ({
      ...task,
      variants: [...task.variants, ...(config.variants?.[task.name] ?? [])],
    })),
    families: [...families, ...(config.families ?? [])],
    formats,
  };
}
