/** Builds diagrams that are kept, so that their variables must be those that the problem declares. */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import { execute } from '../../diagrams/execute.ts';
import type { Edge } from '../../kernel/edge.ts';
import type { OrderedProgram } from '../../problems/program/ordered-program.ts';
import { executeWithSifting } from './sifting.ts';

/** The forest must be empty. If the program sifts, its kind must have `swapsLevels`. */
export function executeInOrder(program: OrderedProgram, forest: Forest): Edge[] {
  const roots = program.sifts ? executeWithSifting(program, forest).roots : execute(program, forest);
  forest.setOrder(forest.order().map((variable) => program.order?.[variable - 1] ?? variable));
  return roots;
}
