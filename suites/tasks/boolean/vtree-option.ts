import { existsSync } from 'node:fs';
import { InputError, quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Option } from '../../core/options.ts';

const METHODS = ['right', 'balanced', 'structure', 'search', 'sdd-search'];

export const isVtreeFile = (value: string): boolean => !METHODS.includes(value);

const takes = `${METHODS.join(' or ')}, or the path of a .vtree file`;

function parse(text: string): string {
  if (!isVtreeFile(text) || /\.vtree$/i.test(text) || existsSync(text)) return text;
  throw new InputError(`option vtree takes ${takes}, not ${quote(text)}${suggestion(text, METHODS)}`);
}

export const vtree: Option<string> = {
  name: 'vtree',
  help: 'right-linear or balanced over the order, from the structure, minimized for this kind or for sdd, or read',
  default: METHODS[0],
  takes,
  namesFile: isVtreeFile,
  parse,
  of: (options) => (Object.hasOwn(options, 'vtree') ? String(options.vtree) : METHODS[0]),
};
