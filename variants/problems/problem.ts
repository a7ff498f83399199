import type { Circuit } from './circuit.ts';
import type { Cnf } from './cnf.ts';
import type { HornProgram } from './horn-program.ts';
import type { PetriNet } from './petri-net.ts';
import type { WordList } from './word-list.ts';

/** Whatever a family generates or a format reads. */
export type Problem = Circuit | Cnf | HornProgram | PetriNet | WordList;
