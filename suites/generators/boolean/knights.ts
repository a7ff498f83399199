/**
 * Knight's moves (Löbbing, Schröer and Wegener, "The Theory of Zero-Suppressed BDDs and the Number of
 * Knight's Tours"). `compile` counts the matchings of white squares to black ones: on 8×8 that is the
 * paper's α, on 78 variables. An odd board has a black square too many, and no such matching.
 */
import { matchingCircuit, MOVE_CODES } from '../../../variants/algorithms/knights/matching.ts';
import type { Board } from '../../../variants/problems/board.ts';
import { choice, integer, type Options } from '../../core/options.ts';
import { perfectMatchings } from '../../tasks/boolean/checkers/knight-matchings.ts';
import { split } from '../../tasks/boolean/tours.ts';
import { counts, type Family } from '../family.ts';
import { knightsNet } from '../nets/knights.ts';

const MAX_COUNTED_SQUARES = 100;
const MAX_SIDE = 32;

const columns = integer('columns', 'the board has N rows and this many columns; 0 makes it square', {
  default: 0,
  min: 0,
  max: MAX_SIDE,
});

const moves = choice(
  'moves',
  "how a square's moves are numbered: by the squares that they reach, or around it, which is inferred to be the code of Löbbing, Schröer and Wegener",
  MOVE_CODES,
);

const createBoard = (rows: number, options: Options): Board => ({
  type: 'board',
  rows,
  columns: columns.of(options) || rows,
});

/**
 * The counts are keyed by the shorter side and then the longer. They come from OEIS A070030, A175855,
 * A175881 and A001230.
 */
const PUBLISHED_TOURS = new Map([
  ['3×10', '16'],
  ['3×12', '176'],
  ['3×14', '1536'],
  ['5×6', '8'],
  ['5×8', '44202'],
  ['5×10', '13311268'],
  ['6×6', '9862'],
  ['6×7', '1067638'],
  ['6×8', '55488142'],
  ['8×8', '13267364410532'],
]);

function knownTours(board: Board): string | undefined {
  const [short, long] = [board.rows, board.columns].sort((a, b) => a - b);
  // Schwenk, "Which Rectangular Chessboards Have a Knight's Tour?"
  const hasNone = (short * long) % 2 === 1 || [1, 2, 4].includes(short) || (short === 3 && long < 10);
  return hasNone ? '0' : PUBLISHED_TOURS.get(`${short}×${long}`);
}

export const knights: Family = {
  name: 'knights',
  summary: "knight's moves on an N×N board",
  sizes: { min: 3, max: MAX_SIDE },
  tasks: {
    compile: {
      options: [columns, moves],
      problem: (size, options) => matchingCircuit(createBoard(size, options), moves.of(options)),
      answer(size, options) {
        const board = createBoard(size, options);
        return board.rows * board.columns <= MAX_COUNTED_SQUARES
          ? counts([perfectMatchings(board)])
          : undefined;
      },
      knownBy: 'dynamic programming over the squares',
    },
    ...knightsNet,
    tours: {
      options: [columns],
      problem: createBoard,
      answer(size, options) {
        const count = split.of(options) === 0 ? knownTours(createBoard(size, options)) : undefined;
        return count === undefined ? undefined : { count };
      },
      knownBy: "the published count or Schwenk's theorem",
    },
    'tour-bound': { options: [columns], problem: createBoard },
  },
};
