/**
 * A variable order as text: one name a line, the top first. A variable without a name goes by its number,
 * from 1. A line that is indented further than the first shares the level of the line above it.
 */
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Source } from '../io/source.ts';

/** The variables of each level from the top, as indices from 0. */
type Levels = readonly (readonly number[])[];

const INDENT = '  ';
const INTEGER = /^\d+$/;

const fitsOnLine = (name: string) => name !== '' && name === name.trim() && !/[\n\r]/.test(name);

/** Names that repeat, or that a line cannot hold, would not read back. Then all variables go by number. */
export function labelVariables(count: number, names: readonly (string | undefined)[] = []): string[] {
  const numbers = Array.from({ length: count }, (_, at) => String(at + 1));
  const labels = numbers.map((number, at) => names[at] ?? number);
  return labels.every(fitsOnLine) && new Set(labels).size === count ? labels : numbers;
}

export const orderToLines = (levels: Levels, labels: readonly string[]): string[] =>
  levels.flatMap((level) => level.map((variable, at) => (at === 0 ? '' : INDENT) + labels[variable]));

interface Entry {
  readonly label: string;
  readonly line: number;
  readonly sharesLevel: boolean;
}

/** A line that is no name may be a comment, or several names, as CUDD and ABC print an order. */
function readEntries(source: Source, isLabel: (text: string) => boolean): Entry[] {
  const indents = source.text.split('\n').map((line) => line.length - line.trimStart().length);
  const lines = [...source.lines()].filter(({ text }) => isLabel(text) || !text.startsWith('#'));
  return lines.flatMap(({ text, number }) =>
    (isLabel(text) ? [text] : text.split(/\s+/)).map((label) => ({
      label,
      line: number,
      sharesLevel: indents[number - 1] > indents[lines[0].number - 1],
    })),
  );
}

/** Every variable must be listed once, by its label or by an alias that no other has. Messages call it `noun`. */
export function readOrder(
  source: Source,
  labels: readonly string[],
  noun: string,
  aliases: readonly (string | undefined)[] = [],
): Levels {
  const byLabel = new Map<string | undefined, number>();
  const repeated = new Set<string | undefined>();
  aliases.forEach((alias, variable) => {
    if (byLabel.has(alias)) repeated.add(alias);
    byLabel.set(alias, variable);
  });
  for (const alias of repeated) byLabel.delete(alias);
  labels.forEach((label, variable) => byLabel.set(label, variable));
  const entries = readEntries(source, (text) => byLabel.has(text));
  // Numbers stand for named variables too, unless some name is a number that could be mistaken for them.
  const isByNumber =
    entries.every(({ label }) => INTEGER.test(label)) &&
    labels.every((label, variable) => !INTEGER.test(label) || Number(label) === variable + 1);
  const lineOf = new Map<number, number>();
  const levels: number[][] = [];
  for (const { label, line, sharesLevel } of entries) {
    const variable = isByNumber ? Number(label) - 1 : byLabel.get(label);
    if (variable === undefined)
      throw source.error(`the instance has no ${noun} ${quote(label)}${suggestion(label, labels)}`, line);
    if (variable < 0 || variable >= labels.length)
      throw source.error(`the ${noun}s are numbered from 1 to ${labels.length}, so ${label} is none`, line);
    const earlier = lineOf.get(variable);
    if (earlier !== undefined)
      throw source.error(`${noun} ${quote(label)} is already listed in line ${earlier}`, line);
    lineOf.set(variable, line);
    if (sharesLevel) levels[levels.length - 1].push(variable);
    else levels.push([variable]);
  }
  const missing = labels.filter((_, variable) => !lineOf.has(variable));
  if (missing.length > 0) {
    const others = missing.length === 1 ? '' : ` and ${missing.length - 1} more`;
    throw source.error(`lacks ${noun} ${quote(missing[0])}${others}; an order lists each ${noun} once`);
  }
  return levels;
}
