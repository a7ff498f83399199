/** Uniform random k-SAT. At the default of 4.26 clauses of 3 literals a variable, about half have a model. */
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { createFraction, oneMinus } from '../../../variants/problems/fraction.ts';
import { createRandom } from '../../../variants/problems/random.ts';
import { integer, type Options } from '../../core/options.ts';
import { type Family, range } from '../family.ts';
import { seed } from '../seed.ts';

const width = integer('width', 'literals in a clause, or N if that is less', { default: 3, min: 1, max: 20 });
const density = integer('density', 'clauses for every 100 variables', { default: 426, min: 0, max: 100_000 });

const sparseDensity = integer(density.name, density.help, { default: 150, min: 0, max: 100_000 });

function formula(variables: number, options: Options): Cnf {
  const random = createRandom(seed.of(options));
  const literals = Math.min(width.of(options), variables);
  const clauses = range(Math.round((variables * density.of(options)) / 100)).map(() => {
    const scope = new Set<number>();
    while (scope.size < literals) scope.add(1 + random.below(variables));
    return [...scope].map((variable) => (random.below(2) === 0 ? variable : -variable));
  });
  return { type: 'cnf', variables, clauses };
}

/** A sparser formula, which has models to count. Its odd variables are shown, with probabilities in tenths. */
function weightedFormula(variables: number, options: Options): Cnf {
  const random = createRandom(seed.of(options));
  const projection = range(Math.ceil(variables / 2)).map((at) => 2 * at + 1);
  const weights = projection.flatMap((variable) => {
    const chance = createFraction(BigInt(1 + random.below(9)), 10n);
    return [
      [variable, chance],
      [-variable, oneMinus(chance)],
    ] as const;
  });
  const cnf = formula(variables, { ...options, [density.name]: sparseDensity.of(options) });
  return { ...cnf, projection, weights: new Map(weights) };
}

export const randomCnf: Family = {
  name: 'random-cnf',
  summary: 'random clauses over N variables',
  sizes: { min: 1, max: 100_000 },
  tasks: {
    sat: { options: [seed, width, density], problem: formula },
    count: { options: [seed, width, sparseDensity], problem: weightedFormula },
  },
};
