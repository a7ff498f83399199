/** One word a line, as in `/usr/share/dict/words`. Case matters, and a repeated word counts once. */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import { LAST_ASCII_CODE, wordCode, type WordList } from '../../../variants/problems/word-list.ts';
import { quote } from '../../core/input-error.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Format } from '../format.ts';
import { MAX_WORD_LENGTH } from '../io/limits.ts';
import type { Source } from '../io/source.ts';

const encoding = choice('encoding', 'a character as the bits of its code, or as one variable per code', [
  'binary',
  'one-hot',
]);
const alphabet = choice('alphabet', 'codes for only the characters that occur, or for all of ASCII', [
  'compact',
  'full',
]);

const members = choice('members', 'the function is true on the words, or on everything else', [
  'words',
  'others',
]);

const empty = choice('empty', 'whether the empty word is a member too', ['no', 'yes']);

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
const SAMPLED_LINES = 1000;

/**
 * Real lists hold the occasional phrase or symbol. So nine lines in ten must be words, and most must have
 * a letter.
 */
function recognizes(source: Source): boolean {
  const sample: string[] = [];
  for (const { text } of source.lines()) if (sample.push(text) === SAMPLED_LINES) break;
  const words = sample.filter((text) => text.length <= MAX_WORD_LENGTH && WORD.test(text));
  return (
    words.length >= 0.9 * sample.length &&
    words.filter((word) => /\p{L}/u.test(word)).length > sample.length / 2
  );
}

export const wordList: Format = {
  name: 'words',
  summary: 'a list of words, one per line',
  extensions: ['.words'],
  problemType: 'word-list',
  options: wordOptions,
  recognizes,
  read(source, options) {
    const asciiOnly = alphabet.of(options) === 'full';
    const words = Array.from(source.lines(), ({ text, number }, at) => {
      source.limit(at + 1, 'words', number);
      source.limit(text.length, 'characters in a word', number, MAX_WORD_LENGTH);
      if (asciiOnly && Array.from(text).some((character) => character.charCodeAt(0) > LAST_ASCII_CODE)) {
        throw source.error(
          `${quote(text)} is not ASCII, which alphabet=full needs; use alphabet=compact`,
          number,
        );
      }
      // macOS saves accented letters decomposed, and other systems save them composed.
      return text.normalize('NFC');
    });
    if (words.length === 0) throw source.error('holds no word');
    const list = createWordList(words, options);
    if (wordCode(list).variables > MAX_VARIABLES) {
      throw source.error(`its longest line needs more than ${MAX_VARIABLES} variables`);
    }
    return list;
  },
};
