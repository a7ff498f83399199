import { bench } from './bench.ts';
import { dimacs } from './dimacs.ts';
import type { Format } from './format.ts';
import { pnml } from './pnml.ts';
import { prolog } from './prolog.ts';
import { wordList } from './word-list.ts';

export const formats: readonly Format[] = [bench, dimacs, pnml, wordList, prolog];
