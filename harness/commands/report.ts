import { join } from 'node:path';
import { Command } from 'commander';
import { failuresTable } from '../../reports/tables/failures.ts';
import { readResults } from '../results/read-results.ts';
import { writeReport } from '../results/results-folder.ts';
import { print, printTable } from '../running/output.ts';

async function report(folder: string): Promise<void> {
  const results = readResults(folder);
  await writeReport(folder, results);
  print(`The report is ${join(folder, 'index.html')}`);
  const failures = failuresTable(results.records);
  if (failures === undefined) return;
  printTable(failures, process.stderr);
  process.exitCode = 1;
}

export function reportCommand(): Command {
  return new Command('report')
    .summary('redraw the tables, plots and page of a run')
    .description(
      'Draws the report again from records.jsonl and run.json alone. It runs nothing, and works on an unfinished run too.',
    )
    .argument('<dir>', 'a results folder')
    .addHelpText('after', '\nExample:\n  ddbench run queens:4..9 --out q\n  ddbench report q')
    .action(report);
}
