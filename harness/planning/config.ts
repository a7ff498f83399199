/** Loads a user's `--config` module, and rejects an invalid one before any cell runs. */
import { accessSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { type Catalog, type Config, createCatalog } from '../../suites/core/catalog.ts';
import { describeFileError } from '../../suites/core/file-error.ts';
import { InputError, quote } from '../../suites/core/input-error.ts';
import { findByName } from '../../suites/core/names.ts';
import type { Task } from '../../suites/core/task.ts';
import type { Experiment } from '../../suites/experiments/experiment.ts';
import { experiments } from '../../suites/experiments/index.ts';
import { presentationSchema } from '../../suites/experiments/presentation.ts';
import { formats } from '../../suites/formats/index.ts';
import { listPassableOptions, listPlaceholders } from '../../suites/peers/program-options.ts';
import { PROGRAM_FORMAT, PROGRAM_TASK } from '../../suites/peers/program-text.ts';
import type { Program } from '../../suites/peers/program.ts';
import { checkKind, EXHAUSTIVE_VARIABLES } from '../../suites/tasks/boolean/check-kind.ts';
import { warn } from '../running/output.ts';
import { importWithSources } from './config-sources.ts';
import { completeExperiment, type UserExperiment } from './own-experiments.ts';
import { validateSchema } from './validate-schema.ts';

export interface FullCatalog extends Catalog {
  readonly experiments: readonly Experiment[];
  /** The user's own kinds. */
  readonly kinds?: Config['kinds'];
  /** The absolute path of the module, for the cells to load. */
  readonly config?: string;
  /** The checksums of that module and of what it imports. */
  readonly sources?: Readonly<Record<string, string>>;
}

const callable = z.custom((value) => typeof value === 'function', 'expected a function');
const name = z
  .string()
  .regex(/^[a-z][\w.+-]*$/i, 'expected a letter, then letters, digits or any of . _ + -');

const writable = formats.flatMap((format) => (format.write === undefined ? [] : format.name));

const variantSchema = z
  .object({
    name,
    summary: z.string(),
    prepare: callable.optional(),
    command: z.array(z.string(), 'expected a list of arguments, not a shell line').min(1).optional(),
    format: z.enum([...writable, PROGRAM_FORMAT]).optional(),
    sifts: z.boolean().optional(),
    read: callable.optional(),
  })
  .refine(
    ({ prepare, command, read, format }) =>
      command === undefined ? prepare !== undefined : read !== undefined || format === PROGRAM_FORMAT,
    'expected the function prepare, or a command and the function read',
  );

/** An edge has 32 bits, and those that are not flags number its node. */
const MAX_FLAG_BITS = 16;

const configSchema = z.strictObject({
  kinds: z
    .array(
      z.object({
        name,
        summary: z.string(),
        flagBits: z.int().min(0).max(MAX_FLAG_BITS),
        createRule: callable,
      }),
    )
    .optional(),
  variants: z.record(z.string(), z.array(variantSchema)).optional(),
  families: z
    .array(
      z.object({
        name,
        summary: z.string(),
        sizes: z.object({ min: z.int(), max: z.int() }),
        tasks: z.record(z.string(), z.object({ problem: callable })),
      }),
    )
    .optional(),
  experiments: z.array(presentationSchema.partial({ views: true }).extend({ setup: callable })).optional(),
});

function rejectDuplicates(what: string, all: readonly { name: string }[]): void {
  const repeated = all.find((item, at) => all.findIndex((other) => other.name === item.name) < at);
  if (repeated !== undefined) throw new InputError(`there is already ${what} named ${quote(repeated.name)}`);
}

function validateProgram(program: Program, task: Task): void {
  if (program.format === PROGRAM_FORMAT && task.name !== PROGRAM_TASK)
    throw new InputError(`${program.name}: only the task ${PROGRAM_TASK} has the format ${PROGRAM_FORMAT}`);
  for (const option of listPlaceholders(program))
    findByName(`${task.name} option`, option, listPassableOptions(program, task));
}

async function loadConfig(path: string): Promise<FullCatalog> {
  accessSync(path);
  const { exported, sources } = await importWithSources(path);
  validateSchema(configSchema, exported, 'its default export');
  const config = exported as Config & { experiments?: readonly UserExperiment[] };
  const catalog = {
    ...createCatalog(config, path),
    experiments: [
      ...experiments,
      ...(config.experiments ?? []).map((own) => completeExperiment(own, dirname(path))),
    ],
    config: path,
    sources,
    kinds: config.kinds,
  };
  const taskNames = [config.variants ?? {}, ...catalog.families.map(({ tasks }) => tasks)].flatMap(
    Object.keys,
  );
  for (const task of taskNames) findByName('task', task, catalog.tasks);
  for (const task of catalog.tasks) {
    rejectDuplicates('a variant', task.variants);
    for (const own of config.variants?.[task.name] ?? []) if ('command' in own) validateProgram(own, task);
  }
  rejectDuplicates('a family', catalog.families);
  rejectDuplicates('an experiment', catalog.experiments);
  return catalog;
}

export async function loadUncheckedCatalog(configFile: string | undefined): Promise<FullCatalog> {
  if (configFile === undefined) return { ...createCatalog({}), experiments };
  try {
    return await loadConfig(resolve(configFile));
  } catch (error) {
    throw new InputError(`${configFile}: ${describeFileError(error).split('\n')[0]}`);
  }
}

/** A kind that is not canonical may still count right, with too many nodes. So each gets a short test first. */
export async function loadCatalog(configFile: string | undefined): Promise<FullCatalog> {
  const catalog = await loadUncheckedCatalog(configFile);
  for (const kind of catalog.kinds ?? []) {
    const counterexample = checkKind(kind, EXHAUSTIVE_VARIABLES);
    if (counterexample !== undefined)
      warn(
        `Warning: the figures of ${kind.name} cannot be trusted, since it fails "ddbench check": ${counterexample}`,
      );
  }
  return catalog;
}
