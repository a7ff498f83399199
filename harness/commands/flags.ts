/** The flags that `run` and `bench` share, and the parsers of their values. */
import { type Command, InvalidArgumentError } from 'commander';
import { groupBy } from '../../reports/records/group-by.ts';
import type { Limits, Run } from '../../reports/records/run.ts';
import { findByName } from '../../suites/core/names.ts';
import type { RunRequest } from '../running/execute-run.ts';
import { executors } from '../running/executors/index.ts';

export interface SharedFlags {
  readonly timeout?: number;
  readonly memory?: number;
  readonly repeat?: number;
  readonly jobs?: number;
  readonly out?: string;
  readonly resume?: boolean;
  readonly executor: string;
  readonly config?: string;
  readonly json?: boolean;
  /** No flag sets this: `rerun` passes the run that it repeats. */
  readonly original?: Run;
}

export const GIBIBYTE = 2 ** 30;
const MAX_REPEATS = 10_000;

export const RUN_LIMITS: Limits = { timeoutSeconds: 60, memoryBytes: 4 * GIBIBYTE };

export function numberParser(
  expected: string,
  isValid: (value: number) => boolean,
): (text: string) => number {
  return (text) => {
    if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number.isFinite(Number(text)) && isValid(Number(text)))
      return Number(text);
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}

export const parseSeconds = numberParser('a number of seconds above 0', (value) => value > 0);

export const countParser = (min: number) =>
  numberParser(
    `a whole number from ${min} to ${MAX_REPEATS}`,
    (value) => Number.isInteger(value) && value >= min && value <= MAX_REPEATS,
  );

function parseBytes(text: string): number {
  const match = /^(\d+\.?\d*)\s*([kmgt])(?:i?b)?$/i.exec(text);
  const amount =
    match === null ? 0 : Math.round(Number(match[1]) * 1024 ** ('kmgt'.indexOf(match[2].toLowerCase()) + 1));
  if (amount > 0 && Number.isSafeInteger(amount)) return amount;
  throw new InvalidArgumentError('Expected a size with its unit, such as 512M or 4G.');
}

export const memoryFlag = (fallback: string) =>
  ['--memory <size>', `memory limit of a cell, such as 512M (default: ${fallback})`, parseBytes] as const;

function addNames(text: string, earlier: string[] = []): string[] {
  const names = text
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '');
  if (names.length === 0) throw new InvalidArgumentError('Expected a comma-separated list of names.');
  return [...earlier, ...names];
}

export const WITH_FLAG = [
  '--with <variants>',
  'a comma-separated list of variants (default: all that are installed)',
  addNames,
] as const;

export const TASK_FLAG = [
  '--task <task>',
  'the question to ask (default: that of the format or family)',
] as const;

export type Settings = readonly (readonly [key: string, value: string])[];

function addSetting(text: string, earlier: Settings = []): Settings {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Expected key=value.');
  return [...earlier, [text.slice(0, equals), text.slice(equals + 1)]];
}

export const SET_FLAG = [
  '--set <key=value>',
  'an option of a family, format, task or variant; give a key twice to sweep it',
  addSetting,
] as const;

/** Groups the values of `--set` by their key. */
export function groupSettings(settings: Settings = []): Record<string, string[]> {
  return Object.fromEntries(
    [...groupBy(settings, ([key]) => key)].map(([key, pairs]) => [key, pairs.map(([, value]) => value)]),
  );
}

export const CONFIG_FLAG = [
  '--config <file>',
  'a JavaScript module that adds kinds, variants, families and experiments',
] as const;

/** `defaults` describes the default of each flag, for the help text. */
export function withSharedFlags(
  command: Command,
  defaults: Record<'timeout' | 'memory' | 'out', string>,
): Command {
  return command
    .option('--timeout <seconds>', `time limit of one solve (default: ${defaults.timeout})`, parseSeconds)
    .option(...memoryFlag(defaults.memory))
    .option(
      '--repeat <n>',
      'time every cell in this many turns, each a fresh process; 0 solves each once, cold (default: as many as the comparison needs)',
      countParser(0),
    )
    .option(
      '--jobs <n>',
      `the number of cells that run at once; more than one disturbs the times (default: 1 timed cell, or an exact cell on each core; 500 on Slurm)`,
      countParser(1),
    )
    .option('--out <dir>', `folder for the records, tables, plots and page (default: ${defaults.out})`)
    .option('--resume', 'finish an interrupted run; give the same command again with it')
    .option(
      '--executor <name>',
      `where cells run: ${executors.map(({ name }) => name).join(', ')}`,
      executors[0].name,
    )
    .option(...CONFIG_FLAG)
    .option('--json', 'print only the records, one JSON object per line');
}

/** A flag on the command line overrides an experiment's `own` limit, which overrides the default. */
export function resolveLimits(flags: SharedFlags, defaults: Limits, own: Partial<Limits> = {}): Limits {
  return {
    timeoutSeconds: flags.timeout ?? own.timeoutSeconds ?? defaults.timeoutSeconds,
    memoryBytes: flags.memory ?? own.memoryBytes ?? defaults.memoryBytes,
    repeat: flags.repeat ?? own.repeat ?? defaults.repeat,
  };
}

const findExecutor = ({ executor }: SharedFlags) => findByName('executor', executor, executors);

/** Chooses the executor and the number of cells that run at once. */
export const resolveExecutor = (flags: SharedFlags): Pick<Run, 'executor' | 'jobs'> => ({
  executor: findExecutor(flags).name,
  jobs: flags.jobs ?? findExecutor(flags).jobs ?? 1,
});

export function toRunRequest(
  flags: SharedFlags,
): Pick<RunRequest, 'out' | 'resume' | 'json' | 'original' | 'open' | 'exactJobs'> {
  const { out, resume, json, original } = flags;
  const { open, jobs } = findExecutor(flags);
  return { out, resume, json, original, open, exactJobs: flags.jobs ?? jobs };
}
