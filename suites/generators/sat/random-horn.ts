/**
 * A random Horn program over N atoms, cycles and all. A tenth of the atoms are facts, each rule has a
 * body of one to three atoms, and the query asks for two. At the default density it follows in about
 * half of the large programs.
 */
import type { HornProgram } from '../../../variants/problems/horn-program.ts';
import { createRandom } from '../../../variants/problems/random.ts';
import { integer, type Options } from '../../core/options.ts';
import { type Family, range } from '../family.ts';
import { seed } from '../seed.ts';

const density = integer('density', 'rules for every 100 atoms, facts aside', {
  default: 220,
  min: 0,
  max: 10_000,
});

function program(atoms: number, options: Options): HornProgram {
  const random = createRandom(seed.of(options));
  const atom = () => 1 + random.below(atoms);
  const rules = range(Math.round((atoms * density.of(options)) / 100)).map(() => ({
    head: atom(),
    body: range(1 + random.below(3)).map(atom),
  }));
  const facts = range(Math.ceil(atoms / 10)).map(() => ({ head: atom(), body: [] }));
  return { type: 'horn-program', atoms, rules: [...rules, ...facts], query: [atom(), atom()] };
}

export const randomHorn: Family = {
  name: 'random-horn',
  summary: 'a random Horn program over N atoms, with a query',
  sizes: { min: 1, max: 100_000 },
  tasks: { entail: { options: [seed, density], problem: program } },
};
