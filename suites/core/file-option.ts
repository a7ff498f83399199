/** An option whose value is either the name of a method, or the path of a file that holds such a result. */
import { existsSync } from 'node:fs';
import { InputError, quote } from './input-error.ts';
import { suggestion } from './names.ts';
import type { Option } from './options.ts';

type Declaration = Omit<Option<string>, 'default' | 'takes' | 'namesFile' | 'parse' | 'of'> & {
  /** The first is the default. */
  readonly methods: readonly string[];
  readonly extension: string;
};

export function methodOrFile({ methods, ...declaration }: Declaration): Option<string> {
  const { name, extension } = declaration;
  const takes = `${methods.join(' or ')}, or the path of a ${extension} file`;
  return {
    ...declaration,
    default: methods[0],
    takes,
    namesFile: (value) => !methods.includes(value),
    parse(text) {
      // A missing file is reported by its path later, and only a bare word is taken for a misspelt method.
      if (methods.includes(text) || /[./\\]/.test(text) || existsSync(text)) return text;
      throw new InputError(`option ${name} takes ${takes}, not ${quote(text)}${suggestion(text, methods)}`);
    },
    of: (options) => (Object.hasOwn(options, name) ? String(options[name]) : methods[0]),
  };
}
