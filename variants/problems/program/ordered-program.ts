import type { Program } from './program.ts';

/** A program under a chosen variable order. */
export interface OrderedProgram extends Program {
  /** The declared variables in the program's order, if that is not the declared order. */
  readonly order?: readonly number[];
  /** Whether the order goes on to be sifted while the program runs. */
  readonly sifts: boolean;
}
