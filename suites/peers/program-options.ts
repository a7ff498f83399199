/** Which options reach an outside program. A record must not carry an option that its program never saw. */
import { resolve } from 'node:path';
import type { Option, Options } from '../core/options.ts';
import type { Task } from '../core/task.ts';
import { formats } from '../formats/index.ts';
import { order } from '../tasks/boolean/order-option.ts';
import { turn } from '../tasks/turn-option.ts';
import { PROGRAM_FORMAT } from './program-text.ts';

const PLACEHOLDER = /\{option:([\w-]+)\}/g;

interface Receiver {
  readonly command: readonly string[];
  readonly format?: string;
}

/** The options of a reader are applied when the instance is written anew, but not to a file that is passed as it is. */
export const listPassableOptions = ({ format }: Receiver, task: Task): Option[] => [
  ...(task.options ?? []),
  ...(format === undefined ? formats.flatMap(({ options = [] }) => options) : []),
];

export const listPlaceholders = ({ command }: Receiver): string[] =>
  command.flatMap((word) => Array.from(word.matchAll(PLACEHOLDER), ([, name]) => name));

/** Returns the name of an option that is set to other than its default, and that the program would not get. */
export function findLostOption(program: Receiver, task: Task, options: Options): string | undefined {
  const applied = [
    turn.name,
    ...listPlaceholders(program),
    ...(program.format === PROGRAM_FORMAT ? [order.name] : []),
  ];
  const passable = listPassableOptions(program, task);
  return Object.keys(options).find((name) => {
    const declared = passable.filter((option) => option.name === name);
    return (
      !applied.includes(name) && declared.some((option) => String(option.default) !== String(options[name]))
    );
  });
}

/** The program runs in another folder, so the path of a file is made absolute. */
function formatValue(option: Option, options: Options): string {
  if (!Object.hasOwn(options, option.name)) return String(option.default);
  const [value, { namesFile = false }] = [String(options[option.name]), option];
  return (typeof namesFile === 'boolean' ? namesFile : namesFile(value)) ? resolve(value) : value;
}

/** Returns the text for a placeholder such as `{option:order}`, or undefined if it is none. */
export function fillOption(
  placeholder: string,
  program: Receiver,
  task: Task,
  options: Options,
): string | undefined {
  const option = listPassableOptions(program, task).find(({ name }) => placeholder === `{option:${name}}`);
  return option && formatValue(option, options);
}
