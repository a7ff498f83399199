import { Command } from 'commander';
import { version } from '../results/version.ts';
import { warn } from '../running/output.ts';
import { adviseCommand } from './advise.ts';
import { benchCommand } from './bench.ts';
import { checkCommand } from './check.ts';
import { compareCommand } from './compare.ts';
import { dataCommand } from './data.ts';
import { drawCommand } from './draw.ts';
import { exportCommand } from './export.ts';
import { historyCommand } from './history.ts';
import { listCommand } from './list.ts';
import { addPointer } from './pointers.ts';
import { reportCommand } from './report.ts';
import { rerunCommand } from './rerun.ts';
import { runCommand } from './run.ts';

const commands = [
  adviseCommand,
  runCommand,
  benchCommand,
  () => rerunCommand(createProgram),
  reportCommand,
  compareCommand,
  historyCommand,
  checkCommand,
  drawCommand,
  exportCommand,
  dataCommand,
  listCommand,
];

export function createProgram(): Command {
  const program = new Command('ddbench')
    .description('Benchmarks decision diagrams and the algorithms on them, and checks every answer.')
    .version(version())
    .exitOverride()
    .configureOutput({
      outputError(text) {
        const message = text
          .replace(/^error: /, '')
          .trim()
          .replaceAll('\n', ' ');
        warn(addPointer(message, process.argv.slice(2)));
      },
    })
    .addHelpText(
      'after',
      `
Examples:
  ddbench advise circuit.bench  which diagram and order suit this file?
  ddbench run queens:8          how do all the variants compare?
  ddbench bench                 do the papers' figures hold?
  ddbench compare old new       did my change make things worse?

"ddbench <command> --help" says more.`,
    );
  for (const create of commands) {
    const command = create();
    for (const one of [command, ...command.commands]) one.copyInheritedSettings(program);
    program.addCommand(command);
  }
  return program;
}
