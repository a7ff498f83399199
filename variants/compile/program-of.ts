import type { Circuit } from '../problems/circuit.ts';
import type { Cnf } from '../problems/cnf.ts';
import { wordCode, type WordList } from '../problems/word-list.ts';
import { programOfCircuit } from './from-circuit.ts';
import { programOfCnf } from './from-cnf.ts';
import { programOfWordList } from './from-word-list.ts';
import type { Program } from './program.ts';

/** The problems that denote Boolean functions. */
export type Compilable = Circuit | Cnf | WordList;

export function variablesOf(problem: Compilable): number {
  if (problem.type === 'circuit') return problem.inputs.length;
  return (problem.type === 'cnf' ? problem : wordCode(problem)).variables;
}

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
