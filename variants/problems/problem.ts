import type { AllFunctions } from './all-functions.ts';
import type { Board } from './board.ts';
import type { Circuit } from './circuit.ts';
import type { Cnf } from './cnf.ts';
import type { Design } from './design.ts';
import type { Formula } from './formula.ts';
import type { HornProgram } from './horn-program.ts';
import type { IntegerFunction } from './integer-function.ts';
import type { PetriNet } from './petri-net.ts';
import type { Qbf } from './qbf.ts';
import type { WordList } from './word-list.ts';

/** Anything that a family generates or a format reads. */
export type Problem =
  | AllFunctions
  | Board
  | Circuit
  | Cnf
  | Design
  | Formula
  | HornProgram
  | IntegerFunction
  | PetriNet
  | Qbf
  | WordList;
