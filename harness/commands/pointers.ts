/** Adds to the message about a mistaken command line what was probably meant. */
import { existsSync } from 'node:fs';
import { commandLine } from '../../reports/records/shell.ts';
import { createCatalog } from '../../suites/core/catalog.ts';
import { isGenerated } from '../../suites/core/instances.ts';

function listOptionNames(): Set<string> {
  const { tasks, families, formats } = createCatalog({});
  const owners = [
    ...tasks,
    ...tasks.flatMap(({ variants }) => variants),
    ...families.flatMap((family) => Object.values(family.tasks)),
    ...formats,
  ];
  return new Set(['format', ...owners.flatMap(({ options = [] }) => options.map(({ name }) => name))]);
}

/** `words` are the arguments of the command line. */
export function addPointer(message: string, words: readonly string[]): string {
  const instance = words.find((word) => message.startsWith(`unknown command '${word}'`));
  if (
    instance !== undefined &&
    (existsSync(instance) || isGenerated(instance) || /^-$|[./\\]/.test(instance))
  ) {
    const [advise, run] = ['advise', 'run'].map((command) => commandLine(['ddbench', command, instance]));
    return `a command must come first: "${advise}" finds the best variant, and "${run}" ranks them all`;
  }
  const at = words.findIndex((word) => message.startsWith(`unknown option '${word}'`));
  const flag = /^--([^=]+)(?:=(.*))?$/s.exec(at < 0 ? '' : words[at]);
  if (flag === null || !listOptionNames().has(flag[1])) return message;
  const next = words.at(at + 1);
  const value = flag.at(2) ?? (next === undefined || next.startsWith('-') ? 'VALUE' : next);
  return `unknown option '--${flag[1]}'; give ${commandLine(['--set', `${flag[1]}=${value}`])}`;
}
