import { Command, InvalidArgumentError } from 'commander';
import { findTies } from '../../reports/analysis/ranks.ts';
import type { Limits } from '../../reports/records/run.ts';
import { pluralize } from '../../reports/records/units.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { loadCatalog } from '../planning/config.ts';
import { Plan } from '../planning/plan.ts';
import { describeRun } from '../results/describe-run.ts';
import { executeRun } from '../running/execute-run.ts';
import { warn } from '../running/output.ts';
import { buildRunSection, printRankings } from '../running/present-run.ts';
import {
  GIBIBYTE,
  groupSettings,
  resolveExecutor,
  resolveLimits,
  SET_FLAG,
  type Settings,
  type SharedFlags,
  toRunRequest,
  withSharedFlags,
} from './flags.ts';

interface RunFlags extends SharedFlags {
  readonly task?: string;
  readonly with?: string[];
  readonly set?: Settings;
}

const DEFAULT_LIMITS: Limits = { timeoutSeconds: 60, memoryBytes: 4 * GIBIBYTE };
const TURN_BUDGET_SECONDS = 10;
const NAMED_FILES = 5;

function addNames(text: string, earlier: string[] = []): string[] {
  const names = text
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '');
  if (names.length === 0) throw new InvalidArgumentError('Expected a comma-separated list of names.');
  return [...earlier, ...names];
}

async function run(instances: string[], flags: RunFlags): Promise<void> {
  if (flags.resume === true && flags.out === undefined)
    throw new InputError('--resume needs --out, the folder of the run to finish');
  const catalog = await loadCatalog(flags.config);
  const limits = resolveLimits(flags, DEFAULT_LIMITS);
  const plan = new Plan(catalog);
  plan.add(
    { instances, task: flags.task, variants: flags.with, options: groupSettings(flags.set) },
    { limits, timed: [{}] },
  );
  plan.requireCells();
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
    policy: { budgetSeconds: TURN_BUDGET_SECONDS, findUndecided: findTies },
    present({ records }) {
      printRankings(records, catalog.tasks);
    },
  });
}

export function runCommand(): Command {
  const command = new Command('run')
    .summary('compare variants on instances')
    .description(
      'Runs each variant on each instance, in a process of its own, checks the answers, and ranks the variants by time.',
    )
    .argument('<instance...>', 'a file, a folder of files, family:N or family:A..B')
    .option('--task <task>', 'the question to ask (default: that of the format or family)')
    .option(
      '--with <variants>',
      'a comma-separated list of variants (default: all that are installed)',
      addNames,
    )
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
    .action(run);
}
