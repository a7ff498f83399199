import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { InputError } from '../../suites/core/input-error.ts';
import { readResults, RUN_FILE } from '../results/read-results.ts';
import { writeAtomically } from '../results/write-atomically.ts';
import { print } from '../running/output.ts';

async function history(folders: string[], { out }: { out: string }): Promise<void> {
  if (folders.length < 2) throw new InputError('history needs two results folders or more');
  if (existsSync(join(out, RUN_FILE))) throw new InputError(`${out}: holds results; give another --out`);
  const runs = folders.map((name) => ({ name, ...readResults(name) }));
  const { historyFiles } = await import('../../reports/page/history.ts');
  for (const [path, content] of await historyFiles(runs)) writeAtomically(join(out, path), content);
  print(`The history is ${join(out, 'index.html')}`);
}

export function historyCommand(): Command {
  return new Command('history')
    .summary("plot each cell's trend over several runs")
    .description('Plots time, and any exact figure that changed, against the commits and dates of the runs.')
    .argument('<dir...>', 'results folders')
    .requiredOption('--out <dir>', 'the folder for the page and its plots')
    .addHelpText('after', '\nExample:\n  ddbench history results/quick-* --out trend')
    .action(history);
}
