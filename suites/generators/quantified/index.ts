import type { Family } from '../family.ts';
import { factorization, qshifter, subtraction } from './arithmetic.ts';
import { implicationChain, qparity, readOnce } from './crafted.ts';
import { minority } from './minority.ts';
import { mutex } from './mutex.ts';
import { randomFormula } from './random-formula.ts';
import { randomQbf } from './random-qbf.ts';

export const quantifiedFamilies: readonly Family[] = [
  readOnce,
  implicationChain,
  qparity,
  randomQbf,
  mutex,
  qshifter,
  factorization,
  subtraction,
  randomFormula,
  minority,
];
