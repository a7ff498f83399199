/**
 * After Chen and Interian, "A Model for Generating Random Quantified Boolean Formulas": each clause has
 * three literals of the innermost block, which is existential, and one of every other block. With two
 * blocks of 40 variables, about half are true at the default density.
 */
import { createQbf, exists, forall, type Qbf } from '../../../variants/problems/qbf.ts';
import { createRandom, shuffle } from '../../../variants/problems/random.ts';
import { integer, type Options } from '../../core/options.ts';
import { type Family, range } from '../family.ts';
import { seed } from '../seed.ts';

const blocks = integer('blocks', 'blocks of quantifiers', { default: 2, min: 1, max: 100 });
const density = integer('density', 'clauses for every 100 variables of one block', {
  default: 520,
  min: 0,
  max: 100_000,
});

function formula(size: number, options: Options): Qbf {
  const random = createRandom(seed.of(options));
  const count = blocks.of(options);
  const prefix = range(count).map((block) =>
    ((count - block) % 2 === 1 ? exists : forall)(range(size).map((at) => block * size + at + 1)),
  );
  const clauses = range(Math.round((size * density.of(options)) / 100)).map(() =>
    prefix
      .flatMap(({ variables }, block) => shuffle(variables, random, block === count - 1 ? 3 : 1))
      .map((variable) => (random.below(2) === 0 ? variable : -variable)),
  );
  return createQbf(prefix, { type: 'cnf', variables: count * size, clauses });
}

export const randomQbf: Family = {
  name: 'random-qbf',
  summary: 'random clauses over blocks of N variables',
  sizes: { min: 3, max: 1000 },
  tasks: { qbf: { options: [seed, blocks, density], problem: formula } },
};
