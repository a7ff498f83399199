/** English words from the `word-list` package: the first N of one fixed shuffle, so each size extends the last. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createRandom, shuffle } from '../../../variants/problems/random.ts';
import { createWordList, hasEmptyWord, isComplemented, wordOptions } from '../../formats/logic/word-list.ts';
import { counts, type Family } from '../family.ts';

const SHUFFLE_SEED = 1;

export const dictionary: Family = {
  name: 'dictionary',
  summary: 'a set of N English words',
  sizes: { min: 1, max: 274137 },
  tasks: {
    compile: {
      options: wordOptions,
      problem(size, options) {
        // The package is loaded here, so that the cells of other families do not wait for it.
        const { default: path } = createRequire(import.meta.url)('word-list') as { default: string };
        const all = readFileSync(path, 'latin1').trim().split('\n');
        return createWordList(shuffle(all, createRandom(SHUFFLE_SEED), size), options);
      },
      answer: (size, options) =>
        isComplemented(options) ? undefined : counts([size + Number(hasEmptyWord(options))]),
      knownBy: 'the number of words',
    },
  },
};
