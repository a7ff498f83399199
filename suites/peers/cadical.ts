/** CaDiCaL, Armin Biere's clause-learning solver, as the reference peer of `sat`. */
import { spawnSync } from 'node:child_process';
import { writeClauses } from '../formats/clauses/write-dimacs.ts';
import { type SatVariant, solvedWith } from '../tasks/sat/sat-answer.ts';
import { readVersion } from './executable.ts';
import { parseModel, runSolver } from './solver-process.ts';

const PROGRAM = 'cadical';

export const cadical: SatVariant = {
  name: 'cadical',
  summary: 'the clause-learning solver CaDiCaL, as a reference',
  absence: () =>
    spawnSync(PROGRAM, ['--version']).status === 0
      ? undefined
      : 'needs CaDiCaL on the PATH (Debian: cadical)',
  version: () => readVersion([PROGRAM, '--version']),
  prepare(cnf, _options, { memoryBytes }) {
    const dimacs = writeClauses(cnf);
    return async () => {
      const reply = await runSolver([PROGRAM, '-q'], dimacs, memoryBytes);
      if ('status' in reply) return reply;
      return {
        ...solvedWith(reply.isYes ? parseModel(reply.output, cnf.variables) : undefined),
        usage: reply.usage,
      };
    };
  },
};
