import { Command, Option as Flag } from 'commander';
import { listDifferences } from '../../reports/records/differences.ts';
import type { Run } from '../../reports/records/run.ts';
import { pluralize } from '../../reports/records/units.ts';
import { toMarkdown } from '../../reports/tables/writers/markdown.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { isExact, type Metric } from '../../suites/core/metrics.ts';
import { tasks } from '../../suites/tasks/index.ts';
import { changesTable, compareRecords, type Comparison } from '../compare/changes.ts';
import { compareRevisions, nameRevision } from '../compare/revisions.ts';
import { metricsOf } from '../results/describe-run.ts';
import { readResults } from '../results/read-results.ts';
import { print, printTable, warn } from '../running/output.ts';
import { numberParser } from './flags.ts';

interface CompareFlags {
  readonly git?: boolean;
  readonly build?: string;
  readonly rounds?: number;
  readonly tolerance?: number;
  readonly strict?: boolean;
  readonly exact?: boolean;
  readonly markdown?: boolean;
  readonly json?: boolean;
}

type ComparisonWithNotes = Comparison & { readonly notes: readonly string[] };

/**
 * The default tolerances, in percent. Stored runs were made hours apart, while revisions take turns within
 * seconds.
 */
const TOLERANCE = { folders: 25, revisions: 10 };
/** A GitHub comment holds 65,536 characters at most. */
const MAX_COMMENT_ROWS = 200;
const MAX_DIFFERENCES = 10;
const EXACT_NOTE = 'Only answers and exact figures were judged.';
const ROUNDS = { default: 10, min: 4, max: 100 };

/** Lists the differences in setup that make the two runs hard to compare. */
function listCaveats(base: Run, head: Run): string[] {
  const differences = listDifferences(base, head);
  const more = differences.length > MAX_DIFFERENCES ? [`${differences.length - MAX_DIFFERENCES} more`] : [];
  const shown = [...differences.slice(0, MAX_DIFFERENCES), ...more];
  return [
    ...(shown.length === 0 ? [] : [`The runs differ: ${shown.join('; ')}.`]),
    ...(base.code === undefined || head.code === undefined
      ? ['One of the runs does not record its build, its --config or its peers.']
      : []),
    ...(base.finished === undefined || head.finished === undefined
      ? ['One of the runs is not finished.']
      : []),
  ];
}

const selectMetrics = (metrics: readonly Metric[], exact: boolean) =>
  exact ? metrics.filter(isExact) : metrics;

function compareFolders(
  folders: readonly string[],
  { tolerance = TOLERANCE.folders, exact = false }: CompareFlags,
): ComparisonWithNotes {
  const [base, head] = folders.map((folder) => readResults(folder));
  const isAlike =
    (['cpu', 'cores', 'jobs', 'cellCpus'] as const).every(
      (key) => String(base.run[key]) === String(head.run[key]),
    ) && (head.run.cellCpus?.length ?? 1) === 1;
  const found = compareRecords(
    base.records,
    head.records,
    selectMetrics(head.run.metrics, exact),
    isAlike && !exact ? tolerance / 100 : undefined,
  );
  const timing = isAlike
    ? `Time was judged in ${found.timed} of them. That needs three samples on each side: --repeat 3.`
    : 'Times were not judged: the runs differ in their machine or in --jobs.';
  return {
    ...found,
    notes: [
      ...(found.timed < found.shared ? [exact ? EXACT_NOTE : timing] : []),
      ...listCaveats(base.run, head.run),
    ],
  };
}

async function compareGitRevisions(
  revisions: readonly [string, string],
  command: readonly string[],
  { build, rounds = ROUNDS.default, tolerance = TOLERANCE.revisions, exact = false }: CompareFlags,
): Promise<ComparisonWithNotes | undefined> {
  const found = await compareRevisions({
    revisions,
    command,
    build,
    metrics: selectMetrics(metricsOf(tasks), exact),
    ...(exact ? { rounds: 1 } : { rounds, tolerance: tolerance / 100 }),
  });
  if (found === undefined) return undefined;
  const method = `${revisions.map(nameRevision).join(' and ')} took turns for ${found.rounds} rounds. A time counts if it changed by over ${tolerance}% and passes a rank test.`;
  const isUnsettled = found.changes.some(({ kind }) => kind === 'unsettled');
  return {
    ...found,
    notes: [
      ...found.pitfalls,
      exact ? EXACT_NOTE : method,
      ...(isUnsettled ? ['Unsettled times may be noise; more --rounds would tell.'] : []),
    ],
  };
}

async function compare(base: string, head: string, command: string[], flags: CompareFlags): Promise<void> {
  if (flags.git !== true && (command.length > 0 || flags.build !== undefined || flags.rounds !== undefined))
    throw new InputError('compare takes two results folders; a command, --build and --rounds need --git');
  const found =
    flags.git === true
      ? await compareGitRevisions([base, head], command, flags)
      : compareFolders([base, head], flags);
  if (found === undefined) return;
  const { changes, shared, notes } = found;
  if (shared === 0) throw new InputError(`${base} and ${head} have no cell in common`);
  const regressions = changes.filter(({ kind }) => kind === 'regression').length;
  const isImproved = changes.some(({ kind }) => kind === 'improvement');
  if (regressions > 0 || (flags.strict === true && isImproved)) process.exitCode = 1;

  const title = `${pluralize(shared, 'cell')} compared: ${pluralize(regressions, 'regression')}, ${pluralize(changes.length - regressions, 'other change')}`;
  if (flags.json === true) {
    for (const change of changes) print(JSON.stringify(change));
    for (const note of notes) warn(note);
  } else if (flags.markdown === true || !process.stdout.isTTY)
    process.stdout.write(toMarkdown(changesTable(title, changes, notes, MAX_COMMENT_ROWS)));
  else if (changes.length > 0) printTable(changesTable(title, changes, notes));
  else for (const line of [title, ...notes]) print(line);
}

export function compareCommand(): Command {
  return new Command('compare')
    .summary('show what changed between two runs, or two git revisions')
    .description(
      'Exits with 1 on a regression: another answer, a cell that no longer finishes, one more node, byte or step, or a time or memory beyond its noise.',
    )
    .argument('<base>', 'the results folder from before, or with --git a revision')
    .argument('<head>', 'the one from after; with --git, . is the work tree')
    .argument('[command...]', 'with --git, after --: the run or bench command that both revisions run')
    .option('--git', 'build two revisions of this repository, and run them turn by turn')
    .option('--build <line>', 'the shell line that builds a revision (default: npm ci, if it has a lockfile)')
    .option(
      '--rounds <n>',
      `turns of each revision; up to three times as many if a time is unsettled (default: ${ROUNDS.default})`,
      numberParser(
        `a whole number from ${ROUNDS.min} to ${ROUNDS.max}`,
        (value) => Number.isInteger(value) && value >= ROUNDS.min && value <= ROUNDS.max,
      ),
    )
    .option(
      '--tolerance <percent>',
      `the smallest relative change in time that counts (default: ${TOLERANCE.folders}; with --git ${TOLERANCE.revisions})`,
      numberParser('a percentage', () => true),
    )
    .option('--strict', 'an improvement fails too')
    .addOption(
      new Flag(
        '--exact',
        'judge only answers, nodes, bytes and steps, which have no noise; with --git, in one round',
      ).conflicts(['rounds', 'tolerance']),
    )
    .option('--markdown', 'print Markdown for a pull request (the default unless the output is a terminal)')
    .option('--json', 'print only the changes, one JSON object per line')
    .addHelpText(
      'after',
      `
Examples:
  ddbench compare before after                                    two results folders
  ddbench compare --git main HEAD -- run queens:9 --with cfbdd    two revisions, turn by turn
  ddbench compare --git HEAD . --exact -- run queens:9            uncommitted changes, without noise`,
    )
    .action(compare);
}
