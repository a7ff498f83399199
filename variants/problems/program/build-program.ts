import type { Circuit } from '../circuit.ts';
import type { Cnf } from '../cnf.ts';
import { wordCode, type WordList } from '../word-list.ts';
import { buildCircuitProgram } from './from-circuit.ts';
import { buildCnfProgram } from './from-cnf.ts';
import { buildWordListProgram } from './from-word-list.ts';
import type { Program } from './program.ts';

/** The problems that denote Boolean functions. */
export type Compilable = Circuit | Cnf | WordList;

export function countVariables(problem: Compilable): number {
  if (problem.type === 'circuit') return problem.inputs.length;
  return (problem.type === 'cnf' ? problem : wordCode(problem)).variables;
}

export function buildProgram(problem: Compilable): Program {
  switch (problem.type) {
    case 'circuit':
      return buildCircuitProgram(problem);
    case 'cnf':
      return buildCnfProgram(problem);
    case 'word-list':
      return buildWordListProgram(problem);
  }
}
