/** Each formula of N symbols over not, and, or and some variables is equally likely, as in Calò and Levy's experiments. */
import type { Formula, Term } from '../../../variants/problems/formula.ts';
import { createRandom } from '../../../variants/problems/random.ts';
import { integer, type Options } from '../../core/options.ts';
import { type Family, range } from '../family.ts';
import { seed } from '../seed.ts';

const pool = integer('variables', 'how many variables may occur; 0 for the square root of N, rounded down', {
  default: 0,
  min: 0,
  max: 20,
});

function draw(size: number, options: Options): Formula {
  const random = createRandom(seed.of(options));
  /** The number of formulas of each size. */
  const counts = [0, pool.of(options) || Math.floor(Math.sqrt(size))];
  /** Counts the formulas that begin with a negation, and then those with a left operand of 1, 2 … symbols. */
  const countShapes = (symbols: number) =>
    range(symbols - 1).map((left) => (left === 0 ? 1 : 2 * counts[left]) * counts[symbols - 1 - left]);
  for (let symbols = 2; symbols <= size; symbols++) counts.push(countShapes(symbols).reduce((a, b) => a + b));

  const variables: string[] = [];
  function drawTerm(symbols: number): Term {
    if (symbols === 1) {
      const name = `x${1 + random.below(counts[1])}`;
      if (!variables.includes(name)) variables.push(name);
      return { type: 'variable', index: variables.indexOf(name) };
    }
    let rest = random.fraction() * counts[symbols];
    const left = countShapes(symbols).findIndex((count) => (rest -= count) < 0);
    if (left <= 0) return { type: 'not', operand: drawTerm(symbols - 1) };
    return {
      type: random.below(2) === 0 ? 'and' : 'or',
      left: drawTerm(left),
      right: drawTerm(symbols - 1 - left),
    };
  }
  return { type: 'formula', variables, root: drawTerm(size) };
}

export const randomFormula: Family = {
  name: 'random-formula',
  summary: 'a uniformly drawn formula of N symbols',
  sizes: { min: 1, max: 200 },
  tasks: { minimize: { options: [seed, pool], problem: draw } },
};
