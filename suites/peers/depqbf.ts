/**
 * DepQBF, Florian Lonsing's search-based solver with clause and cube learning, as the reference peer of
 * `qbf`.
 */
import { spawnSync } from 'node:child_process';
import { writeQdimacs } from '../formats/clauses/qdimacs.ts';
import type { QbfSolver } from '../tasks/quantified/solver.ts';
import { readVersion } from './executable.ts';
import { parseModel, runSolver } from './solver-process.ts';

const PROGRAM = 'depqbf';
/** DepQBF does not restore blocked clauses in a certificate, so their elimination must be switched off. */
const WITH_MOVE = ['--qdo', '--no-qbce-dynamic'];

export const depqbf: QbfSolver = {
  name: 'depqbf',
  summary: 'the search-based solver DepQBF, as a reference',
  absence: () =>
    spawnSync(PROGRAM, ['--version']).status === 0 ? undefined : 'needs DepQBF on the PATH (Debian: depqbf)',
  version: () => readVersion([PROGRAM, '--version']),
  open:
    (_options, { memoryBytes }) =>
    (qbf, wantsMove = false) => {
      const formula = writeQdimacs(qbf);
      return async () => {
        const reply = await runSolver([PROGRAM, ...(wantsMove ? WITH_MOVE : [])], formula, memoryBytes);
        if ('status' in reply) return reply;
        const move = wantsMove
          ? parseModel(reply.output, qbf.prefix.at(0)?.variables.length ?? 0)
          : undefined;
        return { valid: reply.isYes, move, usage: reply.usage };
      };
    },
};
