import { aiger } from './circuits/aiger.ts';
import { bench } from './circuits/bench.ts';
import { blif } from './circuits/blif.ts';
import { pla } from './circuits/pla.ts';
import { verilog } from './circuits/verilog/verilog.ts';
import { dimacs } from './clauses/dimacs.ts';
import { qcir } from './clauses/qcir.ts';
import { qdimacs } from './clauses/qdimacs.ts';
import { dddmp } from './diagrams/dddmp.ts';
import type { Format } from './format.ts';
import { formula } from './logic/formula.ts';
import { prolog } from './logic/prolog.ts';
import { wordList } from './logic/word-list.ts';
import { pnml } from './nets/pnml.ts';
import { tina } from './nets/tina.ts';

/** Formats are detected in this order, so binary formats come first and the word list comes last. */
export const formats: readonly Format[] = [
  dddmp,
  aiger,
  qcir,
  bench,
  qdimacs,
  dimacs,
  pnml,
  tina,
  prolog,
  blif,
  pla,
  verilog,
  formula,
  wordList,
];
