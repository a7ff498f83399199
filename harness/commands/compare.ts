import { Command } from 'commander';
import type { Run } from '../../reports/records/run.ts';
import { pluralize } from '../../reports/records/units.ts';
import { toMarkdown } from '../../reports/tables/markdown.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { changesTable, compareRecords, type Comparison } from '../compare/changes.ts';
import { compareRevisions } from '../compare/revisions.ts';
import { readResults } from '../results/read-results.ts';
import { print, printTable } from '../running/output.ts';
import { numberParser } from './flags.ts';

interface CompareFlags {
  readonly git?: boolean;
  readonly build?: string;
  readonly rounds?: number;
  readonly tolerance?: number;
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
const ROUNDS = { default: 10, min: 4, max: 100 };

/** Lists the differences in setup that make the two runs hard to compare. */
function listCaveats(base: Run, head: Run): string[] {
  const changed = Object.keys(head.checksums).filter(
    (file) => Object.hasOwn(base.checksums, file) && base.checksums[file] !== head.checksums[file],
  );
  return [
    ...changed.map((file) => `The file ${file} differs between the runs.`),
    ...(JSON.stringify(base.limits) === JSON.stringify(head.limits)
      ? []
      : ['The runs had different limits or repeats.']),
    ...(base.finished === undefined || head.finished === undefined
      ? ['One of the runs is not finished.']
      : []),
  ];
}

function compareFolders(
  folders: readonly string[],
  { tolerance = TOLERANCE.folders }: CompareFlags,
): ComparisonWithNotes {
  const [base, head] = folders.map((folder) => readResults(folder));
  const isAlike =
    (['cpu', 'cores', 'jobs', 'cellCpus'] as const).every(
      (key) => String(base.run[key]) === String(head.run[key]),
    ) && (head.run.cellCpus?.length ?? 1) === 1;
  const found = compareRecords(
    base.records,
    head.records,
    head.run.metrics,
    isAlike ? tolerance / 100 : undefined,
  );
  const timing = isAlike
    ? `Time was judged in ${found.timed} of them. That needs three samples on each side: --repeat 3.`
    : 'Times were not judged: the runs differ in their machine or in --jobs.';
  return {
    ...found,
    notes: [...(found.timed < found.shared ? [timing] : []), ...listCaveats(base.run, head.run)],
  };
}

async function compareGitRevisions(
  revisions: readonly [string, string],
  command: readonly string[],
  { build, rounds = ROUNDS.default, tolerance = TOLERANCE.revisions }: CompareFlags,
): Promise<ComparisonWithNotes | undefined> {
  const found = await compareRevisions({ revisions, command, build, rounds, tolerance: tolerance / 100 });
  if (found === undefined) return undefined;
  const method = `${revisions.join(' and ')} took turns for ${found.rounds} rounds. A time counts if it changed by over ${tolerance}% and passes a rank test.`;
  const isUnsettled = found.changes.some(({ kind }) => kind === 'unsettled');
  return {
    ...found,
    notes: [method, ...(isUnsettled ? ['Unsettled times may be noise; more --rounds would tell.'] : [])],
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
  if (regressions > 0) process.exitCode = 1;

  const title = `${pluralize(shared, 'cell')} compared: ${pluralize(regressions, 'regression')}, ${pluralize(changes.length - regressions, 'other change')}`;
  if (flags.json === true) for (const change of changes) print(JSON.stringify(change));
  else if (flags.markdown === true || !process.stdout.isTTY)
    process.stdout.write(toMarkdown(changesTable(title, changes, notes, MAX_COMMENT_ROWS)));
  else if (changes.length > 0) printTable(changesTable(title, changes, notes));
  else for (const line of [title, ...notes]) print(line);
}

export function compareCommand(): Command {
  return new Command('compare')
    .summary('show what changed between two runs, or two git revisions')
    .description(
      'Exits with 1 on a regression: another answer, a cell that no longer finishes, one more node, or a time beyond its noise.',
    )
    .argument('<base>', 'the results folder from before, or with --git a revision')
    .argument('<head>', 'the one from after')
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
    .option('--markdown', 'print Markdown for a pull request (the default unless the output is a terminal)')
    .option('--json', 'print only the changes, one JSON object per line')
    .addHelpText(
      'after',
      `
Examples:
  ddbench compare before after                                    two results folders
  ddbench compare --git main HEAD -- run queens:9 --with cfbdd    two revisions, turn by turn`,
    )
    .action(compare);
}
