import { Command } from 'commander';
import { pluralize } from '../../reports/records/units.ts';
import { InputError } from '../../suites/core/input-error.ts';
import type { DataFile } from '../../suites/core/instances.ts';
import { loadCatalog } from '../planning/config.ts';
import { Plan } from '../planning/plan.ts';
import { describeRun } from '../results/describe-run.ts';
import { executeRun } from '../running/execute-run.ts';
import { warn } from '../running/output.ts';
import { buildRunSection, createPresenter } from '../running/present-run.ts';
import {
  groupSettings,
  resolveExecutor,
  resolveLimits,
  RUN_LIMITS,
  SET_FLAG,
  type Settings,
  type SharedFlags,
  TASK_FLAG,
  toRunRequest,
  WITH_FLAG,
  withSharedFlags,
} from './flags.ts';
import { withStandardInput } from './standard-input.ts';

interface RunFlags extends SharedFlags {
  readonly task?: string;
  readonly with?: string[];
  readonly set?: Settings;
}

const TURN_BUDGET_SECONDS = 10;
const NAMED_FILES = 5;

async function run(instances: readonly (string | DataFile)[], flags: RunFlags): Promise<void> {
  if (flags.resume === true && flags.out === undefined)
    throw new InputError('--resume needs --out, the folder of the run to finish');
  const catalog = await loadCatalog(flags.config);
  const limits = resolveLimits(flags, RUN_LIMITS);
  const plan = new Plan(catalog);
  plan.add(
    { instances, task: flags.task, variants: flags.with, options: groupSettings(flags.set) },
    { limits, timed: [{}], racesOptions: true },
  );
  plan.requireVariants();
  const { ignoredFiles } = plan;
  if (ignoredFiles.length > 0) {
    const some =
      ignoredFiles.slice(0, NAMED_FILES).join(', ') + (ignoredFiles.length > NAMED_FILES ? ', …' : '');
    warn(`Skipped ${pluralize(ignoredFiles.length, 'file')} of no known format: ${some}`);
  }

  const { cells } = plan;
  const sections = [buildRunSection(cells, catalog.tasks, limits)];
  process.exitCode = await executeRun({
    ...toRunRequest(flags),
    cells,
    run: describeRun(plan, catalog.tasks, { ...resolveExecutor(flags), limits, sections }),
    turns: { budgetSeconds: TURN_BUDGET_SECONDS, settlesTies: true },
    ...createPresenter(cells, catalog.tasks, flags.json === true),
  });
}

export function runCommand(): Command {
  const command = new Command('run')
    .summary('compare variants on instances')
    .description(
      'Runs each variant on each instance, in a process of its own, checks the answers, and ranks the variants by time.',
    )
    .argument('<instance...>', 'a file, a folder of files, - for standard input, family:N or family:A..B')
    .option(...TASK_FLAG)
    .option(...WITH_FLAG)
    .option(...SET_FLAG);
  return withSharedFlags(command, { timeout: '60', memory: '4G', out: 'write no files' })
    .addHelpText(
      'after',
      `
Examples:
  ddbench run queens:8                              every variant on one generated instance
  ddbench run c432.bench --with fbdd,zbdd           two variants on a file of yours
  ddbench run multiplier:6..12 --timeout 5 --out m  a range of sizes, with tables and plots in m/
  ddbench run dictionary:5000 --set encoding=binary --set encoding=one-hot
  ddbench run formula.cnf --json                    records, for a script

"ddbench list" shows the names and options.`,
    )
    .action((instances: string[], flags: RunFlags) =>
      withStandardInput(instances, (given) => run(given, flags)),
    );
}
