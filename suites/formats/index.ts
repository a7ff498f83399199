import { aiger } from './aiger.ts';
import { bench } from './bench.ts';
import { blif } from './blif.ts';
import { dimacs } from './dimacs.ts';
import type { Format } from './format.ts';
import { formula } from './formula.ts';
import { pla } from './pla.ts';
import { pnml } from './pnml.ts';
import { prolog } from './prolog.ts';
import { qcir } from './qcir.ts';
import { qdimacs } from './qdimacs.ts';
import { wordList } from './word-list.ts';

/** Formats are detected in this order, so binary formats come first and the word list comes last. */
export const formats: readonly Format[] = [
  aiger,
  qcir,
  bench,
  qdimacs,
  dimacs,
  pnml,
  prolog,
  blif,
  pla,
  formula,
  wordList,
];
