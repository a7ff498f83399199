import { Command, InvalidArgumentError } from 'commander';
import { groupBy, questionKey, rowLabel } from '../../reports/naming.ts';
import type { CellName, CellRecord } from '../../reports/record.ts';
import type { Limits, Section } from '../../reports/run.ts';
import { rankingTable } from '../../reports/tables/ranking.ts';
import { pluralize } from '../../reports/units.ts';
import { isTrusted } from '../../reports/values.ts';
import type { View } from '../../suites/experiments/presentation.ts';
import { findByName, InputError } from '../../suites/input-error.ts';
import { type Metric, peakRssBytes, seconds } from '../../suites/metrics.ts';
import type { Task } from '../../suites/tasks/task.ts';
import type { Cell } from '../cell.ts';
import { executeRun } from '../conduct.ts';
import { loadCatalog } from '../config.ts';
import { describeRun } from '../describe-run.ts';
import { print, printTable, warn } from '../output.ts';
import { Plan } from '../plan.ts';
import {
  toRunRequest,
  GIBIBYTE,
  resolveLimits,
  groupSettings,
  resolveExecutor,
  SET_FLAG,
  type Settings,
  type SharedFlags,
  withSharedFlags,
} from './flags.ts';

interface RunFlags extends SharedFlags {
  readonly task?: string;
  readonly with?: string[];
  readonly set?: Settings;
}

const DEFAULT_LIMITS: Limits = { timeoutSeconds: 60, memoryBytes: 4 * GIBIBYTE };
const MAX_BAR_PANELS = 8;
const NAMED_FILES = 5;

function addNames(text: string, earlier: string[] = []): string[] {
  const names = text
    .split(',')
    .map((name) => name.trim())
    .filter((name) => name !== '');
  if (names.length === 0) throw new InvalidArgumentError('Expected a comma-separated list of names.');
  return [...earlier, ...names];
}

/** Returns the task's metrics, plus those that the variants of these cells add. */
function shownMetrics(task: Task, cells: readonly CellName[]): Metric[] {
  const used = task.variants.filter(({ name }) => cells.some(({ variant }) => variant === name));
  return [...new Set([...task.metrics, ...used.flatMap(({ metrics = [] }) => metrics)])];
}

/**
 * Builds the report section of `ddbench run`, with a table and a plot for each metric. The plot has lines
 * for the sizes of a family, bars for a few instances, and is a cactus plot otherwise.
 */
function buildRunSection(cells: readonly Cell[], tasks: readonly Task[], limits: Limits): Section {
  const instances = [...new Set(cells.map(({ name }) => name.instance))];
  const families = new Set(cells.map(({ name }) => name.family));
  const isSeries = !families.has(undefined) && instances.length > families.size;
  const kind = isSeries ? 'scaling' : instances.length <= MAX_BAR_PANELS ? 'bars' : 'cactus';
  const used = tasks.filter((task) => cells.some(({ name }) => name.task === task.name));
  const names = cells.map(({ name }) => name);
  const views = [
    ...new Set([seconds, ...used.flatMap((task) => shownMetrics(task, names)), peakRssBytes]),
  ].flatMap((metric): View[] => {
    const view = {
      name: metric.label.toLowerCase().replace(/[^a-z0-9]+/g, '-'),
      title: metric.label[0].toUpperCase() + metric.label.slice(1),
    };
    return [
      { ...view, kind, metric: metric.name },
      { ...view, kind: 'table', metrics: [metric.name] },
    ];
  });
  const caption = used.map(({ name, summary }) => `Task ${name}: ${summary}.`).join(' ');
  return {
    name: 'run',
    title:
      instances.length === 1
        ? instances[0]
        : isSeries
          ? [...families].join(', ')
          : `${instances.length} instances`,
    caption,
    views,
    limits,
  };
}

function describeAnswer(task: Task, records: readonly CellRecord[]): string {
  const trusted = records.filter(isTrusted);
  const best = trusted.find(({ check }) => check === 'verified') ?? trusted.at(0);
  if (best === undefined)
    return records.some(({ status }) => status === 'ok')
      ? 'no answer that can be trusted'
      : 'no variant finished';
  const evidence = best.check === 'agreed' ? `${trusted.length} variants agree` : 'not checked';
  return `${task.describe(best.answer, best.witness)} (${best.check === 'verified' ? `verified by ${best.checkedBy ?? 'a check'}` : evidence})`;
}

async function run(instances: string[], flags: RunFlags): Promise<void> {
  if (flags.resume === true && flags.out === undefined)
    throw new InputError('--resume needs --out, the folder of the run to finish');
  const catalog = await loadCatalog(flags.config);
  const limits = resolveLimits(flags, DEFAULT_LIMITS);
  const plan = new Plan(catalog);
  plan.add({ instances, task: flags.task, variants: flags.with, options: groupSettings(flags.set) }, limits);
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
    run: describeRun(plan, catalog.tasks, { ...resolveExecutor(flags, 1), limits, sections }),
    present({ records }) {
      for (const rivals of groupBy(records, questionKey).values()) {
        const task = findByName('task', rivals[0].task, catalog.tasks);
        print(`${rowLabel(rivals[0])}, task ${task.name}`);
        printTable(rankingTable(describeAnswer(task, rivals), rivals, shownMetrics(task, rivals)));
      }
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
  return withSharedFlags(command, { timeout: '60', memory: '4G', jobs: '1', out: 'write no files' })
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
