import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { judgeSection } from '../../reports/analysis/judge-section.ts';
import { groupBy } from '../../reports/records/group-by.ts';
import type { Limits, Results, Section } from '../../reports/records/run.ts';
import { pluralize } from '../../reports/records/units.ts';
import { summarizeOutcomes } from '../../reports/tables/failures.ts';
import { textColumn } from '../../reports/tables/table.ts';
import { summarizeVerdicts } from '../../reports/tables/verdict-tables.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { readRegularFile } from '../../suites/core/instances.ts';
import { findByName, unknownName } from '../../suites/core/names.ts';
import { dataCache, isIn, readManifest } from '../../suites/data/manifest.ts';
import { type FindData, type Scale, SCALES } from '../../suites/experiments/experiment.ts';
import { experiments } from '../../suites/experiments/index.ts';
import { tasks } from '../../suites/tasks/index.ts';
import { loadCatalog } from '../planning/config.ts';
import { isFolder } from '../planning/folders.ts';
import { readLimitsFile } from '../planning/limits-file.ts';
import { Plan } from '../planning/plan.ts';
import { describeRun } from '../results/describe-run.ts';
import { executeRun } from '../running/execute-run.ts';
import { printTable } from '../running/output.ts';
import {
  GIBIBYTE,
  resolveExecutor,
  resolveLimits,
  type SharedFlags,
  toRunRequest,
  WITH_FLAG,
  withSharedFlags,
} from './flags.ts';

interface BenchFlags extends SharedFlags {
  readonly scale: string;
  readonly data?: string;
  readonly with?: string[];
  readonly limits?: string;
}

const NARROWED_NOTE = 'It was narrowed by --with, so no score and no claim is judged.';
const RESULTS = 'results';
const DEFAULT_LIMITS: Record<Scale, Limits> = {
  smoke: { timeoutSeconds: 30, memoryBytes: 2 * GIBIBYTE },
  quick: { timeoutSeconds: 20, memoryBytes: 2 * GIBIBYTE },
  paper: { timeoutSeconds: 600, memoryBytes: 8 * GIBIBYTE },
};

/** The wall time that a question may spend on further turns while a claim or, at `paper`, a rank is undecided. */
const TURN_BUDGET_SECONDS: Record<Scale, number> = { smoke: 0, quick: 2.5, paper: 60 };

function createDataFinder(given: string | undefined, scale: Scale): FindData {
  const named = given ?? (process.env.DDBENCH_DATA === '' ? undefined : process.env.DDBENCH_DATA);
  if (named !== undefined && !isFolder(named)) {
    throw new InputError(
      `${named}: no such folder (named by ${given === undefined ? 'DDBENCH_DATA' : '--data'})`,
    );
  }
  const folder = named ?? dataCache();
  // The baseline is made at the scale smoke, so that must be the same with and without the data.
  return (name) =>
    scale !== 'smoke' && existsSync(join(folder, name)) ? { name, path: join(folder, name) } : undefined;
}

/**
 * Returns a new folder, named so that the latest sorts last. When resuming, it returns the latest folder
 * of this scale.
 */
function defaultFolder(scale: Scale, resume: boolean): string {
  if (!resume) {
    const stem = join(RESULTS, `${scale}-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}`);
    let folder = stem;
    for (let copy = 2; existsSync(folder); copy++) folder = `${stem}-${copy}`;
    return folder;
  }
  const names = existsSync(RESULTS) ? readdirSync(RESULTS) : [];
  const latest = names
    .filter((name) => name.startsWith(`${scale}-`))
    .sort()
    .at(-1);
  if (latest === undefined)
    throw new InputError(`${RESULTS}: holds no run of scale ${scale} to resume; give --out`);
  return join(RESULTS, latest);
}

function printSummary({ run, records }: Results): void {
  const byExperiment = groupBy(records, ({ experiment }) => experiment);
  const rows = run.sections.map((section) => {
    const own = byExperiment.get(section.name) ?? [];
    const verdicts = judgeSection(section, own, run.metrics);
    return [section.name, summarizeOutcomes(own), summarizeVerdicts(verdicts)].map((text) => ({ text }));
  });
  printTable({
    title: `${pluralize(records.length, 'cell')}: ${summarizeOutcomes(records)}`,
    columns: ['experiment', 'cells', 'figures and claims'].map(textColumn),
    rows,
    notes: run.sections.flatMap(({ name, note, omitted = [] }) =>
      [note ?? [], omitted].flat().map((text) => `${name}: ${text}`),
    ),
  });
}

/** Returns the sections that remain: without named experiments, those that have a task of the `wanted` variants. */
function applyWith(
  plan: Plan,
  sections: readonly Section[],
  wanted: readonly string[],
  areNamed: boolean,
): Section[] {
  const known = [...new Set(plan.catalog.tasks.flatMap(({ variants }) => variants.map(({ name }) => name)))];
  for (const name of wanted) if (!known.includes(name)) throw unknownName('variant', name, known);
  if (wanted.length === 0 && plan.catalog.config === undefined) return [...sections];
  const remaining = sections.flatMap((section) => {
    const isOurs = experiments.some(({ name }) => name === section.name);
    const isOwn = (task: string, variant: string) =>
      !isOurs || findByName('task', task, tasks).variants.some(({ name }) => name === variant);
    const { isWanted, isNarrowed } = plan.selectVariants(section.name, wanted, isOwn);
    if (!isWanted && !areNamed && wanted.length > 0) {
      plan.removeExperiment(section.name);
      return [];
    }
    return isNarrowed
      ? { ...section, narrowed: true, note: [section.note, NARROWED_NOTE].join(' ').trim() }
      : section;
  });
  const running = new Set(plan.cells.map(({ name }) => name.variant));
  const unused = wanted.find((name) => !running.has(name) && !plan.absent.has(name));
  if (unused !== undefined)
    throw new InputError(`--with ${unused}: none of these experiments has a task of that variant`);
  return remaining;
}

async function bench(names: string[], flags: BenchFlags): Promise<void> {
  const scale = SCALES.find((candidate) => candidate === flags.scale);
  if (scale === undefined) throw unknownName('scale', flags.scale, SCALES);
  const catalog = await loadCatalog(flags.config);
  const findData = createDataFinder(flags.data, scale);
  const named = [...new Set(names)].map((name) => findByName('experiment', name, catalog.experiments));

  const limitsSource = flags.limits === undefined ? undefined : readRegularFile(flags.limits);
  const limitsFile =
    limitsSource &&
    readLimitsFile(
      limitsSource,
      catalog.experiments.map(({ name }) => name),
      catalog,
    );

  const fetchable = scale === 'smoke' ? [] : readManifest();
  const plan = new Plan(catalog);
  const planned = (named.length === 0 ? catalog.experiments : named).map(
    ({ setup, ...presentation }): Section => {
      const missed = new Set<string>();
      const {
        grids,
        note,
        conclusive = true,
        timed = scale === 'paper' ? [{}] : [],
        ...own
      } = setup(scale, (name) => {
        const file = findData(name);
        if (file === undefined && fetchable.some((known) => isIn(known.name, name))) missed.add(name);
        return file;
      });
      const limits = resolveLimits(flags, DEFAULT_LIMITS[scale], own);
      for (const grid of grids) {
        const ofGrid = resolveLimits(flags, limits, { timeoutSeconds: grid.timeoutSeconds });
        plan.add(grid, { limits: ofGrid, experiment: presentation.name, timed });
      }
      return {
        ...presentation,
        limits,
        note,
        conclusive,
        missingData: missed.size === 0 ? undefined : [...missed],
      };
    },
  );
  const wanted = applyWith(plan, planned, flags.with ?? [], named.length > 0);
  const sections =
    limitsSource && limitsFile ? plan.applyLimits(limitsSource, limitsFile, wanted, flags) : wanted;
  plan.requireCells();

  process.exitCode = await executeRun({
    ...toRunRequest(flags),
    out: flags.out ?? defaultFolder(scale, flags.resume ?? false),
    cells: plan.cells,
    turns: {
      budgetSeconds: limitsFile?.turnBudgetSeconds ?? TURN_BUDGET_SECONDS[scale],
      // A budget from a file is spent on the claims alone.
      settlesTies: scale === 'paper' && limitsFile?.turnBudgetSeconds === undefined,
    },
    run: describeRun(plan, catalog.tasks, {
      scale,
      ...resolveExecutor(flags),
      limits: resolveLimits(flags, DEFAULT_LIMITS[scale]),
      sections,
    }),
    present: printSummary,
  });
}

export function benchCommand(): Command {
  const command = new Command('bench')
    .summary('run experiments; none named: all')
    .description(
      'Runs experiments, checks every answer, and writes their tables and plots beside the published figures.',
    )
    .argument('[experiment...]', 'names from "ddbench list experiments"')
    .option(
      '--scale <scale>',
      "smoke (seconds), quick (minutes) or paper (the papers' sizes; hours)",
      'quick',
    )
    .option(
      WITH_FLAG[0],
      'a comma-separated list of variants: one that an experiment of its task lacks joins it, and naming its own narrows it to those',
      WITH_FLAG[2],
    )
    .option(
      '--data <dir>',
      'the folder of public benchmark files (default: DDBENCH_DATA, else what "ddbench data fetch" keeps); without it, experiments on those files use generated stand-ins',
    )
    .option(
      '--limits <file>',
      'a JSON file of rules that set the time limit of cells, choose those that are timed, and omit others',
    );
  const byScale = 'by scale and experiment';
  return withSharedFlags(command, {
    timeout: byScale,
    memory: byScale,
    out: `a new folder under ${RESULTS}/`,
  })
    .addHelpText(
      'after',
      `
Examples:
  ddbench bench                                    everything, in minutes
  ddbench bench queens multiplier --scale paper    two experiments at full size
  ddbench bench rexbdd-circuits --with tagged-fz   one more column in a paper's tables
  ddbench bench --scale paper --resume             finish the latest run of that scale`,
    )
    .action(bench);
}
