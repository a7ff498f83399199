/**
 * The parity of N variables, computed twice by chains of exclusive ors, in order and in a random order.
 * One result must be odd and the other even. The sizes are those of the SAT 2002 series x1: 3N - 2
 * variables and 8N - 6 clauses.
 */
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { createRandom, shuffle } from '../../../variants/problems/random.ts';
import type { Options } from '../../core/options.ts';
import { type Family, range } from '../family.ts';
import { seed } from '../seed.ts';
import { parityClauses } from './parity-clauses.ts';

function formula(size: number, options: Options): Cnf {
  const inputs = range(size).map((at) => at + 1);
  const clauses: number[][] = [];
  let variables = size;
  const addParityChain = (order: readonly number[]) =>
    order.reduce((sum, input) => {
      clauses.push(...parityClauses([sum, input, ++variables], false));
      return variables;
    });
  const [odd, even] = [inputs, shuffle(inputs, createRandom(seed.of(options)))].map(addParityChain);
  return { type: 'cnf', variables, clauses: [...clauses, [odd], [-even]] };
}

export const xorChain: Family = {
  name: 'xor-chain',
  summary: 'two chains of exclusive ors over the same N variables, one odd and one even',
  sizes: { min: 2, max: 20_000 },
  tasks: {
    sat: {
      options: [seed],
      problem: formula,
      answer: () => ({ satisfiable: false }),
      knownBy: 'a parity argument',
    },
  },
};
