import { Command } from 'commander';
import { InputError } from '../../suites/core/input-error.ts';
import { findByName } from '../../suites/core/names.ts';
import { CHECKED_VARIABLES, checkKind, EXHAUSTIVE_VARIABLES } from '../../suites/tasks/boolean/check-kind.ts';
import { loadUncheckedCatalog } from '../planning/config.ts';
import { print } from '../running/output.ts';

async function check(names: string[], { config }: { config: string }): Promise<void> {
  const { kinds = [] } = await loadUncheckedCatalog(config);
  if (kinds.length === 0) throw new InputError(`${config}: has no kinds to check`);
  for (const kind of names.length === 0 ? kinds : names.map((name) => findByName('kind', name, kinds))) {
    const counterexample = checkKind(kind);
    print(
      counterexample === undefined
        ? `${kind.name} passes: on all functions of up to ${EXHAUSTIVE_VARIABLES} variables, and on samples of up to ${CHECKED_VARIABLES}.`
        : `${kind.name} fails: ${counterexample}.`,
    );
    if (counterexample !== undefined) process.exitCode = 1;
  }
  if (process.exitCode === 1)
    print('A function is written as its truth table, whose first half is where x1 is 0.');
}

export function checkCommand(): Command {
  return new Command('check')
    .summary('test your own kinds against truth tables')
    .description(
      'Tests that each kind is canonical and that its operations are right. Exits with 1, and prints a small counterexample, if not.',
    )
    .argument('[kind...]', 'names of kinds in the module (default: all of them)')
    .requiredOption('--config <file>', 'the JavaScript module with the kinds')
    .addHelpText('after', '\nExample:\n  ddbench check --config ddbench.config.mjs')
    .action(check);
}
