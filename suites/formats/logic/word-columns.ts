/** Finds the words in a list whose lines hold more: frequencies, or the count and flags of a Hunspell dictionary. */
import type { Line, Source } from '../io/source.ts';

const SAMPLED_LINES = 1000;
/** A layout holds if this share of the lines has it. The rest may be a heading, or phrases. */
const MIN_SHARE = 0.8;

const SEPARATOR = /([\s,;:|]+)/;
const NUMBER = /^[-+]?\d+(\.\d+)?(e[-+]?\d+)?%?$/i;

/** Removes the columns of numbers on either side of a line, unless nothing else is left. */
function withoutNumbers(text: string): string {
  const pieces = text.split(SEPARATOR);
  let [first, last] = [0, pieces.length - 1];
  while (last > first && NUMBER.test(pieces[last])) last -= 2;
  while (last > first && NUMBER.test(pieces[first])) first += 2;
  const word = pieces.slice(first, last + 1).join('');
  return word === '' ? text : word === text ? word : word.replace(/^"(.+)"$/, '$1');
}

/** Flags follow a slash that is not escaped, and morphological fields a tab or a code such as ` po:`. */
const toStem = (text: string) =>
  text
    .split(/(?<=[^\\])\/|\t| [a-z]{2}:/)[0]
    .trimEnd()
    .replaceAll('\\/', '/');

export interface Layout {
  /** Returns the word of a line, or undefined if it holds none. */
  readonly wordOf: (line: Line) => string | undefined;
  /** What the user should know of this reading. */
  readonly notice?: string;
}

export const WHOLE_LINES: Layout = { wordOf: ({ text }) => text };
const REMEDY = '--set lines=whole takes each line as it is';

export function sampleLines(source: Source): Line[] {
  const sample: Line[] = [];
  for (const line of source.lines()) if (sample.push(line) === SAMPLED_LINES) break;
  return sample;
}

/** The count is only approximate in real dictionaries, so flags or the extension may vouch for it instead. */
function isHunspell(source: Source, [first, ...rest]: readonly Line[]): boolean {
  if (rest.length === 0 || !/^\d+(\s+#.*)?$/.test(first.text)) return false;
  if (/\.dic(\.\w+)?$/i.test(source.path) || rest.some(({ text }) => /\p{L}\/[^\s/]/u.test(text)))
    return true;
  return !rest.some(({ text }) => NUMBER.test(text)) && parseInt(first.text) === countLines(source) - 1;
}

function countLines(source: Source): number {
  const lines = source.lines();
  let count = 0;
  while (lines.next().done !== true) count++;
  return count;
}

function hunspellLayout(source: Source, first: Line): Layout {
  // A line that begins with a tab is a comment there.
  const comments = new Set<number>();
  const { text } = source;
  for (let start = 0, number = 1; start >= 0 && start < text.length; number++) {
    if (text[start] === '\t') comments.add(number);
    start = text.indexOf('\n', start) + 1 || -1;
  }
  return {
    wordOf: (line) =>
      line.number === first.number || comments.has(line.number) || line.text.startsWith('#')
        ? undefined
        : toStem(line.text),
    notice: `it is read as a Hunspell dictionary: only its stems are words, and no affix is applied; ${REMEDY}`,
  };
}

/** `sample` holds the first lines, of which there is at least one. */
export function detectLayout(source: Source, sample: readonly Line[]): Layout {
  if (isHunspell(source, sample)) return hunspellLayout(source, sample[0]);
  const hasNumbers = ({ text }: Line) => withoutNumbers(text) !== text;
  const isCommon = (test: (line: Line) => boolean, lines = sample) =>
    lines.length > 0 && lines.filter(test).length >= MIN_SHARE * lines.length;
  const entries = sample.filter(({ text }) => !text.startsWith('#'));
  const heading =
    entries.length > 2 && !hasNumbers(entries[0]) && SEPARATOR.test(entries[0].text) ? entries[0] : undefined;
  if (isCommon(hasNumbers, entries.slice(heading === undefined ? 0 : 1))) {
    return {
      wordOf: ({ text, number }) =>
        number === heading?.number || /^#(\s+\D|$)/.test(text) ? undefined : withoutNumbers(text),
      notice: `the numbers beside its words ${heading === undefined ? '' : 'and its heading '}are left out; ${REMEDY}`,
    };
  }
  if (isCommon(({ text }) => /[\t,;]| {2}/.test(text)))
    return {
      ...WHOLE_LINES,
      notice: 'its lines seem to have several columns, and each whole line is taken as a word',
    };
  if (sample.some(({ text }) => /^(#|\/\/|;;)/.test(text)))
    return { ...WHOLE_LINES, notice: 'a line that looks like a comment is taken as a word' };
  return WHOLE_LINES;
}
