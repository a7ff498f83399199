/**
 * An option is declared once, with its help text, default and range. Users set all options through
 * `--set`.
 */
import type { Problem } from '../../variants/problems/problem.ts';
import type { Source } from '../formats/io/source.ts';
import { InputError, quote } from './input-error.ts';
import { suggestion } from './names.ts';

export type OptionValue = string | number | boolean;

/** The options that were set. One that is absent has its default. */
export type Options = Readonly<Record<string, OptionValue>>;

export interface Option<Value extends OptionValue = OptionValue> {
  readonly name: string;
  readonly help: string;
  readonly default: Value;
  /** Describes the accepted values, for help texts and messages. */
  readonly takes: string;
  /** Whether its value is the path of a file, whose checksum a run records. */
  readonly namesFile?: boolean | ((value: string) => boolean);
  /** The extension of such a file. `advise` passes on a file with it that a search has found. */
  readonly extension?: string;
  /** Throws an `InputError` if that file does not suit the problem. */
  readonly validateFile?: (source: Source, problem: Problem) => void;
  /** Whether its values give the same answer, so that `run` ranks them together and lets them check each other. */
  readonly contends?: boolean;
  /**
   * Returns the values that `advise` tries, the most promising first. They must all give the same answer
   * under the options that the user set.
   */
  readonly tries?: (options: Options, type: Problem['type']) => readonly Value[];
  /** The values that search while solving, which takes longer and gives a smaller diagram. */
  readonly searches?: readonly OptionValue[];
  /** Throws an `InputError` if the text is not an accepted value. */
  parse(text: string): Value;
  /** Returns the option's value in `options`, or its default. */
  of(options: Options): Value;
}

type Declaration<Value extends OptionValue> = Pick<Option<Value>, 'name' | 'help' | 'default' | 'takes'>;

function declare<Value extends OptionValue>(
  declaration: Declaration<Value>,
  read: (text: string) => Value | undefined,
  hint: (text: string) => string = () => '',
): Option<Value> {
  const { name, takes } = declaration;
  function parse(text: string): Value {
    const value = read(text);
    if (value === undefined)
      throw new InputError(`option ${name} takes ${takes}, not ${quote(text)}${hint(text)}`);
    return value;
  }
  return {
    ...declaration,
    parse,
    of: (options) => (Object.hasOwn(options, name) ? parse(String(options[name])) : declaration.default),
  };
}

/** The first choice is the default. */
export function choice<const Value extends string>(
  name: string,
  help: string,
  choices: readonly Value[],
): Option<Value> {
  return declare(
    { name, help, default: choices[0], takes: choices.join(' or ') },
    (text) => choices.find((candidate) => candidate === text),
    (text) => suggestion(text, choices),
  );
}

/** Declares a choice of how to find an answer, not of which: its values compete, and `advise` tries them all. */
export function contest<const Value extends string>(
  name: string,
  help: string,
  choices: readonly Value[],
): Option<Value> {
  return { ...choice(name, help, choices), contends: true, tries: () => choices };
}

export function integer(
  name: string,
  help: string,
  range: { default: number; min: number; max: number },
): Option<number> {
  const { min, max } = range;
  return declare(
    { name, help, default: range.default, takes: `a whole number from ${min} to ${max}` },
    (text) => (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined),
  );
}

/** The default of an option that takes any text. */
export const NONE = 'none';

/** Declares an option that takes any text. The task checks the text in its `validate`. */
export function text(name: string, help: string, takes: string): Option<string> {
  return declare({ name, help, default: NONE, takes }, (given) => given.trim());
}

export function real(
  name: string,
  help: string,
  range: { default: number; min: number; max: number },
): Option<number> {
  const { min, max } = range;
  return declare({ name, help, default: range.default, takes: `a number from ${min} to ${max}` }, (given) =>
    /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(given) && Number(given) >= min && Number(given) <= max
      ? Number(given)
      : undefined,
  );
}
