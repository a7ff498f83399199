import { join } from 'node:path';
import { Command } from 'commander';
import { withoutOutputFlags } from '../../reports/records/rerun-command.ts';
import { commandLine } from '../../reports/records/shell.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { readRun, RUN_FILE } from '../results/read-results.ts';
import { warnOfDifferences } from '../running/execute-run.ts';
import { warn } from '../running/output.ts';

interface RerunFlags {
  readonly out: string;
  readonly json?: boolean;
}

const REPEATABLE = ['run', 'bench', 'advise'];

async function rerun(folder: string, { out, json }: RerunFlags, program: Command): Promise<void> {
  const original = readRun(folder);
  const [, name = '', ...rest] = withoutOutputFlags(original.command);
  if (!REPEATABLE.includes(name))
    throw new InputError(`${join(folder, RUN_FILE)}: its command is not one of ${REPEATABLE.join(', ')}`);
  const words = [name, '--out', out, ...(json === true ? ['--json'] : []), ...rest];
  warn(`Running: ${commandLine(['ddbench', ...words])}`);
  // The new run records the command that it really ran, so that it can be resumed and repeated in turn.
  process.argv.splice(2, Infinity, ...words);
  program.commands.find((command) => command.name() === name)?.setOptionValue('original', original);
  await program.parseAsync();
  // A race has no plan to compare beforehand.
  if (name === 'advise') warnOfDifferences(original, readRun(out));
  warn(`To see what changed: ${commandLine(['ddbench', 'compare', '--strict', folder, out])}`);
}

export function rerunCommand(createProgram: () => Command): Command {
  return new Command('rerun')
    .summary('run the command of a results folder again')
    .description(
      'Runs the command in run.json again, from the current folder, and warns of each difference in code, files, limits or machine. It loads the --config of that command, if there is one.',
    )
    .argument('<dir>', 'a results folder; only its run.json is needed')
    .requiredOption('--out <dir>', 'the folder for the new results')
    .option('--json', 'print only JSON, as the command itself does')
    .addHelpText(
      'after',
      '\nExample:\n  ddbench rerun published --out again\n  ddbench compare --strict published again',
    )
    .action((folder: string, flags: RerunFlags) => rerun(folder, flags, createProgram()));
}
