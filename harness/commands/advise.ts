import { constants } from 'node:os';
import { join } from 'node:path';
import { Command, Option as Flag } from 'commander';
import { cellKey } from '../../reports/records/naming.ts';
import { listNotices } from '../../reports/records/notices.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import { toSetFlags } from '../../reports/records/shell.ts';
import { failuresTable } from '../../reports/tables/failures.ts';
import { InputError } from '../../suites/core/input-error.ts';
import type { DataFile } from '../../suites/core/instances.ts';
import type { Goal } from '../advice/entries.ts';
import { findAdvice } from '../advice/find-advice.ts';
import { FoundFiles } from '../advice/found-files.ts';
import { planAdvice } from '../advice/plan-advice.ts';
import { describeEntry, describeFigure, printAdvice } from '../advice/present-advice.ts';
import { rankRecords, toRunCommand } from '../advice/ranking.ts';
import { loadCatalog } from '../planning/config.ts';
import { describeRun } from '../results/describe-run.ts';
import { ResultsFolder, writeReport } from '../results/results-folder.ts';
import { createAnnouncer, findAnswer } from '../running/answers.ts';
import { fittingJobs } from '../running/machine.ts';
import { printTable, warn } from '../running/output.ts';
import { buildRunSection } from '../running/present-run.ts';
import { listenForStop } from '../running/stop.ts';
import {
  CONFIG_FLAG,
  countParser,
  groupSettings,
  memoryFlag,
  parseSeconds,
  RUN_LIMITS,
  type Settings,
  SET_FLAG,
  TASK_FLAG,
  WITH_FLAG,
} from './flags.ts';
import { withStandardInput } from './standard-input.ts';

interface AdviseFlags {
  readonly task?: string;
  readonly for?: Goal;
  readonly budget: number;
  readonly with?: string[];
  readonly set?: Settings;
  readonly memory?: number;
  readonly jobs?: number;
  readonly out?: string;
  readonly config?: string;
  readonly json?: boolean;
}

const DEFAULT_BUDGET_SECONDS = 30;
/** Printing the advice takes about this long, and drawing a report this much more. */
const CLOSING_SECONDS = 0.2;
const REPORT_SHARE = 0.1;

/** Lists the flags without which `run` would ask another question, or hit a limit that the race did not. */
function listRunFlags({ config, memory, set = [] }: AdviseFlags, best?: CellRecord): string[] {
  const needed = 2 * Number(best?.metrics.seconds ?? 0);
  const unrecorded = set.filter(([name]) => name === 'format');
  return [
    ...toSetFlags(unrecorded),
    ...(config === undefined ? [] : ['--config', config]),
    ...(memory === undefined ? [] : ['--memory', `${memory / 1024}K`]),
    ...(needed > RUN_LIMITS.timeoutSeconds ? ['--timeout', String(Math.ceil(needed))] : []),
  ];
}

async function advise(instance: string | DataFile, flags: AdviseFlags): Promise<number> {
  const catalog = await loadCatalog(flags.config);
  const limits = { timeoutSeconds: flags.budget, memoryBytes: flags.memory ?? RUN_LIMITS.memoryBytes };
  const request = { task: flags.task, variants: flags.with, options: groupSettings(flags.set) };
  const { plan, question } = planAdvice(instance, request, flags.for, limits, catalog);
  const { task, goal } = question;
  const { cells } = plan;
  const jobs = flags.jobs ?? fittingJobs(cells);
  const sections = [buildRunSection(cells, catalog.tasks, limits)];
  const run = describeRun(plan, catalog.tasks, { executor: 'local', jobs, limits, sections });
  const folder = flags.out === undefined ? undefined : new ResultsFolder(flags.out);
  const stop = listenForStop();
  try {
    folder?.begin(run, cells, false);
    const found = new FoundFiles(flags.out);
    const announce = createAnnouncer(catalog.tasks);
    const closing = CLOSING_SECONDS + (folder === undefined ? 0 : REPORT_SHARE * flags.budget);
    let leader: string | undefined;
    const records = await findAdvice({
      ...question,
      cells,
      jobs,
      found,
      budgetSeconds: flags.budget,
      // The budget counts from the start of this process.
      secondsLeft: () =>
        flags.budget - Math.min(closing, DEFAULT_BUDGET_SECONDS * REPORT_SHARE) - process.uptime(),
      signal: stop.signal,
      onProgress(soFar, best) {
        announce(soFar);
        if (best === undefined || cellKey(best) === leader) return;
        leader = cellKey(best);
        const figure = describeFigure(best, task, goal);
        warn(`[${process.uptime().toFixed(1)} s] best so far: ${describeEntry(best, found)}, ${figure}`);
      },
    });
    const results = { run: { ...run, cells: records.length, finished: new Date().toISOString() }, records };
    folder?.save(results);

    const ranking = rankRecords(records, task, goal, found);
    const best = ranking.at(0)?.record;
    const runFlags = listRunFlags(flags, best);
    if (flags.json === true) {
      const command = best === undefined ? null : toRunCommand(best, runFlags);
      const advice = {
        answer: findAnswer(records)?.answer ?? null,
        best: best ?? null,
        command,
        tried: records,
      };
      process.stdout.write(`${JSON.stringify(advice)}\n`);
    } else {
      const advice = { task, goal, records, ranking, found, budgetSeconds: flags.budget, flags: runFlags };
      printAdvice(advice, cells[0].name.instance);
    }
    for (const notice of listNotices(records)) warn(`Notice: ${notice}`);
    const failures = failuresTable(records);
    if (failures !== undefined) printTable(failures, process.stderr);
    const stoppedBy = stop.by();
    if (stoppedBy !== undefined) return 128 + constants.signals[stoppedBy];
    if (folder !== undefined) {
      await writeReport(folder.path, results);
      warn(`The report is ${join(folder.path, 'index.html')}`);
    }
    return failures === undefined ? 0 : 1;
  } finally {
    stop.close();
    folder?.release();
  }
}

export function adviseCommand(): Command {
  return new Command('advise')
    .summary('find the best variant and options for one instance')
    .description(
      'Races the variants and their options, such as orders and vtrees, on all cores and within a budget. Prints the answer, the best with its runners-up, and the command that gives the best again.',
    )
    .argument('<instance>', 'a file, - for standard input, or family:N')
    .option(...TASK_FLAG)
    .addOption(
      new Flag('--for <goal>', 'what to make least (default: size, if the task has one)').choices([
        'size',
        'time',
      ]),
    )
    .option('--budget <seconds>', 'the time for the whole race', parseSeconds, DEFAULT_BUDGET_SECONDS)
    .option(...WITH_FLAG)
    .option(
      SET_FLAG[0],
      'an option of a family, format, task or variant, which is then not raced',
      SET_FLAG[2],
    )
    .option(...memoryFlag('4G'))
    .option('--jobs <n>', 'the number of cells that run at once (default: one on each core)', countParser(1))
    .option('--out <dir>', 'folder for the records, the orders found and the page (default: write no report)')
    .option(...CONFIG_FLAG)
    .option('--json', 'print one JSON object: answer, best, command and tried')
    .addHelpText(
      'after',
      `
Examples:
  ddbench advise c2670.bench                    the smallest diagram
  ddbench advise net.pnml --for time            the fastest search of a net
  ddbench advise formula.cnf --task sat --json  for a script`,
    )
    .action((instance: string, flags: AdviseFlags) =>
      withStandardInput([instance], async ([given]) => {
        if (flags.budget < 1)
          throw new InputError('--budget takes at least 1 second, since a process must start');
        process.exitCode = await advise(given, flags);
      }),
    );
}
