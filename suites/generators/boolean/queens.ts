/**
 * N queens that do not attack each other, with one variable per square, row by row. A row is the OR,
 * over its squares, of "a queen here and none that it attacks"; the board is the AND of the rows.
 */
import { CircuitBuilder, not } from '../../../variants/problems/circuit.ts';
import { counts, type Family, range } from '../family.ts';
import { queensNet } from '../nets/queens.ts';
import { queensCnf } from '../sat/queens-cnf.ts';

const MAX_SEARCHED = 16;

/** Counts by backtracking, with the attacked columns and diagonals of the next row as bit sets. */
function solutions(size: number): number {
  const all = 2 ** size - 1;
  function extend(columns: number, rising: number, falling: number): number {
    if (columns === all) return 1;
    let found = 0;
    for (let free = all & ~(columns | rising | falling); free !== 0; free &= free - 1) {
      const queen = free & -free;
      found += extend(columns | queen, (rising | queen) << 1, (falling | queen) >> 1);
    }
    return found;
  }
  return extend(0, 0, 0);
}

export const queens: Family = {
  name: 'queens',
  summary: 'N queens on an N×N board, no two attacking',
  sizes: { min: 1, max: 64 },
  tasks: {
    compile: {
      problem(size) {
        const circuit = new CircuitBuilder();
        const squares = range(size).flatMap((row) =>
          range(size).map((column) => ({ row, column, queen: circuit.input(`q${row}_${column}`) })),
        );
        type Square = (typeof squares)[number];
        const attacks = (from: Square, to: Square) => {
          const [rows, columns] = [Math.abs(from.row - to.row), Math.abs(from.column - to.column)];
          return from !== to && (rows === 0 || columns === 0 || rows === columns);
        };
        const alone = (here: Square) =>
          circuit.and([
            here.queen,
            ...squares.filter((other) => attacks(here, other)).map(({ queen }) => not(queen)),
          ]);
        let board = circuit.and([]);
        for (const row of range(size)) {
          board = circuit.and([board, circuit.or(squares.filter((square) => square.row === row).map(alone))]);
        }
        circuit.output('solution', board);
        return circuit.build();
      },
      answer: (size) => (size <= MAX_SEARCHED ? counts([solutions(size)]) : undefined),
      knownBy: 'backtracking',
    },
    sat: queensCnf,
    ...queensNet,
  },
};
