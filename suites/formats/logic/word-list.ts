/** One word a line, as in `/usr/share/dict/words`. Case matters, and a repeated word counts once. */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import { LAST_ASCII_CODE, wordCode, type WordList } from '../../../variants/problems/word-list.ts';
import { quote } from '../../core/input-error.ts';
import { choice, type Option, type Options } from '../../core/options.ts';
import type { Format } from '../format.ts';
import { MAX_WORD_LENGTH } from '../io/limits.ts';
import type { Line, Source } from '../io/source.ts';
import { detectLayout, sampleLines, WHOLE_LINES } from './word-columns.ts';

const encoding: Option<WordList['encoding']> = {
  ...choice('encoding', 'a character as the bits of its code, or as one variable per code', [
    'binary',
    'one-hot',
  ]),
  // The complement of the words has another count in each encoding.
  tries: (options) => (isComplemented(options) ? [] : ['binary', 'one-hot']),
};
const alphabet = choice('alphabet', 'codes for only the characters that occur, or for all of ASCII', [
  'compact',
  'full',
]);

const members = choice('members', 'the function is true on the words, or on everything else', [
  'words',
  'others',
]);

const empty = choice('empty', 'whether the empty word is a member too', ['no', 'yes']);

const lines = choice(
  'lines',
  "whether frequencies and Hunspell's flags are detected and left out, or belong to the words",
  ['detect', 'whole'],
);

export const wordOptions = [encoding, alphabet, members, empty];
export const hasEmptyWord = (options: Options): boolean => empty.of(options) === 'yes';
export const isComplemented = (options: Options): boolean => members.of(options) === 'others';

export function createWordList(words: readonly string[], options: Options): WordList {
  return {
    type: 'word-list',
    words: hasEmptyWord(options) ? ['', ...words] : words,
    encoding: encoding.of(options),
    alphabet: alphabet.of(options),
    complemented: isComplemented(options),
  };
}

const WORD = /^[\p{L}\p{M}\p{N}'’&./-]+$/u;

/**
 * Real lists hold the occasional phrase or symbol. So nine lines in ten must be words, and most must have
 * a letter.
 */
function recognizes(source: Source): boolean {
  const first = sampleLines(source);
  if (first.length === 0 || first.some(({ text }) => text.length > MAX_WORD_LENGTH)) return false;
  const { wordOf } = detectLayout(source, first);
  const sample = first.flatMap((line) => wordOf(line) ?? []);
  const words = sample.filter((text) => WORD.test(text));
  return (
    words.length >= 0.9 * sample.length &&
    words.filter((word) => /\p{L}/u.test(word)).length > sample.length / 2
  );
}

function readWords(source: Source, options: Options): string[] {
  const limitLength = ({ text, number }: Line) => {
    source.limit(text.length, 'characters in a word', number, MAX_WORD_LENGTH);
  };
  const sample = sampleLines(source);
  sample.forEach(limitLength);
  const { wordOf, notice } =
    sample.length === 0 || lines.of(options) === 'whole' ? WHOLE_LINES : detectLayout(source, sample);
  if (notice !== undefined) source.notice(notice);
  const asciiOnly = alphabet.of(options) === 'full';
  const words: string[] = [];
  for (const line of source.lines()) {
    limitLength(line);
    const word = wordOf(line);
    if (word === undefined) continue;
    if (asciiOnly && Array.from(word).some((character) => character.charCodeAt(0) > LAST_ASCII_CODE))
      throw source.error(
        `${quote(word)} is not ASCII, which alphabet=full needs; use alphabet=compact`,
        line.number,
      );
    // macOS saves accented letters decomposed, and other systems save them composed.
    source.limit(words.push(word.normalize('NFC')), 'words', line.number);
  }
  return words;
}

export const wordList: Format = {
  name: 'words',
  summary: 'a list of words, one per line',
  extensions: ['.words', '.dic'],
  problemType: 'word-list',
  options: [...wordOptions, lines],
  recognizes,
  read(source, options) {
    const words = readWords(source, options);
    if (words.length === 0) throw source.error('holds no word');
    const list = createWordList(words, options);
    if (wordCode(list).variables > MAX_VARIABLES) {
      throw source.error(`its longest line needs more than ${MAX_VARIABLES} variables`);
    }
    return list;
  },
};
