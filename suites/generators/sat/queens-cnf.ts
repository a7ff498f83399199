/** N queens as a CNF, one variable per square, row by row: a queen in every row, and no two that attack. */
import type { Cnf } from '../../../variants/problems/cnf.ts';
import { type Generator, range } from '../family.ts';

function formula(size: number): Cnf {
  const clauses = range(size).map((row) => range(size).map((column) => row * size + column + 1));
  for (let from = 0; from < size * size; from++) {
    for (let to = from + 1; to < size * size; to++) {
      const rows = Math.floor(to / size) - Math.floor(from / size);
      const columns = Math.abs((to % size) - (from % size));
      if (rows === 0 || columns === 0 || rows === columns) clauses.push([-from - 1, -to - 1]);
    }
  }
  return { type: 'cnf', variables: size * size, clauses };
}

export const queensCnf: Generator = {
  problem: formula,
  answer: (size) => ({ satisfiable: size !== 2 && size !== 3 }),
  knownBy: 'the theorem that only 2 and 3 queens fail',
};
