import { Command } from 'commander';
import type { Run } from '../../reports/run.ts';
import { counted } from '../../reports/units.ts';
import { InputError } from '../../suites/input-error.ts';
import { changesTable, compareRecords } from '../comparison.ts';
import { print, printTable } from '../output.ts';
import { readResults } from '../read-results.ts';
import { decimal } from './flags.ts';

const DEFAULT_TOLERANCE = 25;

/** What makes the two runs less than alike. */
function caveats(base: Run, head: Run): string[] {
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

function compare(baseFolder: string, headFolder: string, flags: { tolerance: number; json?: boolean }): void {
  const [base, head] = [readResults(baseFolder), readResults(headFolder)];
  const isAlike = (['cpu', 'cores', 'jobs'] as const).every((key) => base.run[key] === head.run[key]);
  const { changes, shared, timed } = compareRecords(
    base.records,
    head.records,
    head.run.metrics,
    isAlike ? flags.tolerance / 100 : undefined,
  );
  if (shared === 0) throw new InputError(`${baseFolder} and ${headFolder} have no cell in common`);
  const regressions = changes.filter(({ kind }) => kind === 'regression').length;
  if (regressions > 0) process.exitCode = 1;
  if (flags.json === true) {
    for (const change of changes) print(JSON.stringify(change));
    return;
  }

  const title = `${counted(shared, 'cell')} compared: ${counted(regressions, 'regression')}, ${counted(changes.length - regressions, 'other change')}`;
  if (changes.length === 0) print(title);
  else printTable(changesTable(title, changes));
  if (!isAlike) print('Times were not judged: the runs differ in their machine or in --jobs.');
  else if (timed < shared)
    print(`Time was judged in ${timed} of them. That needs three samples on each side: --repeat 3.`);
  for (const caveat of caveats(base.run, head.run)) print(caveat);
}

export function compareCommand(): Command {
  return new Command('compare')
    .summary('show what changed between two runs')
    .description(
      'Exits with 1 on a regression: another answer, a cell that no longer finishes, one more node, or a time beyond its noise.',
    )
    .argument('<base>', 'the results folder from before')
    .argument('<head>', 'the results folder from after')
    .option(
      '--tolerance <percent>',
      'the least change of time that counts, however small the measured noise',
      decimal('a percentage', () => true),
      DEFAULT_TOLERANCE,
    )
    .option('--json', 'print only the changes, one JSON object a line')
    .addHelpText(
      'after',
      `
Example:
  ddbench bench queens --repeat 5 --out before
  (make your change, and build)
  ddbench bench queens --repeat 5 --out after
  ddbench compare before after`,
    )
    .action(compare);
}
