#!/usr/bin/env node
/** The command line. Exit status: 0 finished; 1 a wrong answer, a crash or a regression; 2 bad usage or input. */
import { Command, CommanderError } from 'commander';
import { InputError } from '../suites/input-error.ts';
import { benchCommand } from './commands/bench.ts';
import { compareCommand } from './commands/compare.ts';
import { drawCommand } from './commands/draw.ts';
import { historyCommand } from './commands/history.ts';
import { listCommand } from './commands/list.ts';
import { reportCommand } from './commands/report.ts';
import { runCommand } from './commands/run.ts';
import { warn } from './output.ts';
import { version } from './version.ts';

const BAD_INPUT = 2;

const program = new Command('ddbench')
  .description('Benchmarks decision diagrams and the algorithms on them, and checks every answer.')
  .version(version())
  .exitOverride()
  .configureOutput({
    outputError(text) {
      warn(
        text
          .replace(/^error: /, '')
          .trim()
          .replaceAll('\n', ' '),
      );
    },
  })
  .addHelpText(
    'after',
    `
Examples:
  ddbench run queens:8          which diagram suits this problem?
  ddbench run circuit.bench     and this file?
  ddbench bench                 do the papers' figures hold?
  ddbench compare old new       did my change make things worse?

"ddbench <command> --help" says more.`,
  );
for (const create of [
  runCommand,
  benchCommand,
  reportCommand,
  compareCommand,
  historyCommand,
  drawCommand,
  listCommand,
]) {
  program.addCommand(create().copyInheritedSettings(program));
}

// A reader such as `head` may stop listening before the run ends.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE' && error.code !== 'EIO') throw error;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) warn(error.message);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
}
