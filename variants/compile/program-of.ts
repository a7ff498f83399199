import type { Circuit } from '../problems/circuit.ts';
import type { Cnf } from '../problems/cnf.ts';
import type { WordList } from '../problems/word-list.ts';
import { programOfCircuit } from './from-circuit.ts';
import { programOfCnf } from './from-cnf.ts';
import { programOfWordList } from './from-word-list.ts';
import type { Program } from './program.ts';

/** The problems that denote Boolean functions. */
export type Compilable = Circuit | Cnf | WordList;

export function programOf(problem: Compilable): Program {
  switch (problem.type) {
    case 'circuit':
      return programOfCircuit(problem);
    case 'cnf':
      return programOfCnf(problem);
    case 'word-list':
      return programOfWordList(problem);
  }
}
