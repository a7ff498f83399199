/**
 * Builds the program of a word list: one minterm for each word, added to the set in the order of the list.
 */
import { wordCode, type WordList } from '../word-list.ts';
import { OR } from './operator.ts';
import { MINTERM, NOT, type Program, ProgramBuilder } from './program.ts';

export function buildWordListProgram(list: WordList): Program {
  const { variables, onesOf } = wordCode(list);
  const program = new ProgramBuilder();
  let set: number | undefined;
  for (const word of list.words) set = program.fold(OR, set, program.add(MINTERM, onesOf(word)));
  set ??= program.constant(false);
  return program.build(variables, [list.complemented === true ? program.add(NOT, [set]) : set]);
}
