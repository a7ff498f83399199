/** The format `program`: the operations of `compile` as plain text. `docs/extending.md` defines it. */
import {
  CLAUSE,
  CUBE,
  ITE,
  MINTERM,
  NOT,
  operandsOf,
  readsResults,
} from '../../variants/problems/program/program.ts';
import type { Compilation } from '../tasks/boolean/compile-kinds.ts';

export const PROGRAM_FORMAT = 'program';
export const PROGRAM_EXTENSION = '.program';
/** The only task whose input is a program. */
export const PROGRAM_TASK = 'compile';

const VERSION = 1;
const WORDS = new Map([
  [NOT, 'not'],
  [ITE, 'ite'],
  [CUBE, 'cube'],
  [CLAUSE, 'clause'],
  [MINTERM, 'minterm'],
]);

export function writeProgram(job: Compilation): string {
  const { variables, instructions, lastUses, outputs, sifts } = job;
  const lines = [
    `program ${VERSION}`,
    `variables ${variables}`,
    `steps ${instructions.length}`,
    `sift ${Number(sifts)}`,
  ];
  instructions.forEach((instruction, step) => {
    const [word, operands] = [WORDS.get(instruction), operandsOf(job, step)];
    lines.push(
      [...(word === undefined ? ['apply', step, instruction] : [word, step]), ...operands].join(' '),
    );
    const involved = new Set([...(readsResults(instruction) ? operands : []), step]);
    const dead = [...involved].filter((result) => lastUses[result] === step);
    if (dead.length > 0) lines.push(`free ${dead.join(' ')}`);
  });
  lines.push(['outputs', ...outputs].join(' '), '');
  return lines.join('\n');
}
