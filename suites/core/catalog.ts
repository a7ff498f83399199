/**
 * The tasks, families and formats that a cell can name: the built-in ones, plus those of a user's
 * `--config`.
 */
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Kind } from '../../variants/diagrams/boolean/rule.ts';
import type { Format } from '../formats/format.ts';
import { formats } from '../formats/index.ts';
import type { Family } from '../generators/family.ts';
import { families } from '../generators/index.ts';
import { type Program, programVariant } from '../peers/program.ts';
import { createKindVariants } from '../tasks/boolean/own-kinds.ts';
import { tasks } from '../tasks/index.ts';
import type { Task, Variant } from './task.ts';

export interface Catalog {
  readonly tasks: readonly Task[];
  readonly families: readonly Family[];
  readonly formats: readonly Format[];
}

/** The part of a `--config` module's default export that is needed to run a cell. */
export interface Config {
  readonly kinds?: readonly Kind[];
  /** The extra variants, keyed by the name of their task. */
  readonly variants?: Readonly<Partial<Record<string, readonly (Variant | Program)[]>>>;
  readonly families?: readonly Family[];
}

/** Returns the task that a format's files get when none is named: the first that accepts them. */
export function defaultTaskFor({ problemType }: Format): string {
  return tasks.filter(({ accepts }) => accepts.includes(problemType))[0].name;
}

export async function importConfig(path: string): Promise<unknown> {
  return ((await import(pathToFileURL(path).href)) as { default?: unknown }).default;
}

/** `path` is the path of the `--config` module. Its outside programs run in that folder. */
export function createCatalog(config: Config, path = '.'): Catalog {
  return {
    tasks: tasks.map((task) => ({
      ...task,
      variants: [
        ...task.variants,
        ...createKindVariants(task.name, config.kinds ?? []),
        ...(config.variants?.[task.name] ?? []).map((own) =>
          'command' in own ? programVariant(own, task, dirname(path)) : own,
        ),
      ],
    })),
    families: [...families, ...(config.families ?? [])],
    formats,
  };
}
