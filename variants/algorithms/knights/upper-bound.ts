/**
 * The upper bound on knight's tours of Löbbing, Schröer and Wegener, Theorem 9.
 *
 * A directed tour is a matching of white squares to black and one of black to white. The bound counts
 * the pairs of matchings that pass the upper right corner in one fixed direction, and in which no square
 * of the four 2×2 corner blocks has the same partner in both, which would be a cycle of two moves.
 *
 * The paper restricts the diagram of the matchings to each choice of partners and counts, which took
 * days. Here one pass over the diagram fills a table with all those counts. The paths above and below
 * its middle level are counted apart and then multiplied.
 */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import type { Edge } from '../../kernel/edge.ts';
import { type Board, knightMoves } from '../../problems/board.ts';
import { type WhiteSquare, whiteSquares } from './matching.ts';

/** A choice of partners is a number with one digit for each watched square. */
interface Digit {
  readonly square: number;
  readonly partners: readonly number[];
  readonly weight: number;
}

/** The number of matchings for each whole or partial choice. */
type Ways = Map<number, number>;

/** The fixed corner comes last, as the most significant digit. */
function listDigits(board: Board): Digit[] {
  const { rows, columns } = board;
  const moves = knightMoves(board);
  const squares = [0, 1, rows - 2, rows - 1].flatMap((row) =>
    [0, 1, columns - 2, columns - 1].map((column) => row * columns + column),
  );
  let weight = 1;
  return [...squares.filter((square) => square !== columns - 1), columns - 1].map((square) => {
    const digit = { square, partners: moves[square], weight };
    weight *= moves[square].length;
    return digit;
  });
}

function addShifted(sum: Ways, ways: Ways, shift: number): Ways {
  for (const [choice, count] of ways) sum.set(choice + shift, (sum.get(choice + shift) ?? 0) + count);
  return sum;
}

function matchingsByChoice(
  board: Board,
  digits: readonly Digit[],
  forest: Forest,
  root: Edge,
  choices: number,
): Uint32Array {
  const whites = whiteSquares(board);
  const levels = whites.map((_, at) => whites.slice(at).reduce((sum, { bits }) => sum + bits, 0));
  const shiftOf = ({ square }: WhiteSquare, black: number) =>
    digits.reduce((sum, digit) => {
      const partner = digit.square === square ? black : digit.square === black ? square : undefined;
      return partner === undefined ? sum : sum + digit.weight * digit.partners.indexOf(partner);
    }, 0);
  const shifts = whites.map((white) => white.moves.map((black) => shiftOf(white, black)));

  /** Lists the moves of one white square that `edge` allows, each with its cofactor. */
  function branches(edge: Edge, white: number): { rest: Edge; shift: number }[] {
    const { bits } = whites[white];
    return shifts[white].flatMap((shift, move) => {
      let rest = edge;
      for (let bit = 0; bit < bits; bit++)
        rest = forest.cofactor(rest, levels[white] - bit, (move >> (bits - 1 - bit)) & 1 ? 1 : 0);
      return rest === forest.constant(false) ? [] : { rest, shift };
    });
  }

  const middle = whites.length >> 1;
  let above = new Map<Edge, Ways>([[root, new Map([[0, 1]])]]);
  for (let white = 0; white < middle; white++) {
    const next = new Map<Edge, Ways>();
    for (const [edge, ways] of above) {
      for (const { rest, shift } of branches(edge, white))
        next.set(rest, addShifted(next.get(rest) ?? new Map<number, number>(), ways, shift));
    }
    above = next;
  }

  const known = whites.map(() => new Map<Edge, Ways>());
  function below(edge: Edge, white: number): Ways {
    if (white === whites.length) return new Map([[0, 1]]);
    let ways = known[white].get(edge);
    ways ??= branches(edge, white).reduce(
      (sum, { rest, shift }) => addShifted(sum, below(rest, white + 1), shift),
      new Map<number, number>(),
    );
    known[white].set(edge, ways);
    return ways;
  }

  const table = new Uint32Array(choices);
  for (const [edge, upperWays] of above) {
    // The upper squares have the low digits, so looping over them innermost writes the table sequentially.
    const upperChoices = Int32Array.from(upperWays.keys()).sort();
    const upperCounts = Uint32Array.from(upperChoices, (choice) => upperWays.get(choice) ?? 0);
    for (const [choice, count] of below(edge, middle)) {
      for (let at = 0; at < upperChoices.length; at++)
        table[choice + upperChoices[at]] += count * upperCounts[at];
    }
  }
  return table;
}

/**
 * `root` is the diagram of `matchingCircuit(board)`, in a kind whose false is one edge at every level.
 * The board has at least six rows and columns, and fewer than 2^32 matchings.
 */
export function upperBound(board: Board, forest: Forest, root: Edge): bigint {
  const digits = listDigits(board);
  const half = digits[digits.length - 1].weight;
  const table = matchingsByChoice(board, digits, forest, root, 2 * half);
  const [entering, leaving] = [table.subarray(0, half), table.subarray(half)];

  // Digit by digit, each entry of `leaving` becomes the sum of those that differ from it in that digit.
  for (const { partners, weight } of digits.slice(0, -1)) {
    const span = weight * partners.length;
    for (let block = 0; block < half; block += span) {
      for (let first = block; first < block + weight; first++) {
        let total = 0;
        for (let at = first; at < first + span; at += weight) total += leaving[at];
        for (let at = first; at < first + span; at += weight) leaving[at] = total - leaving[at];
      }
    }
  }
  let bound = 0n;
  entering.forEach((count, choice) => {
    if (count > 0) bound += BigInt(count) * BigInt(leaving[choice]);
  });
  return bound;
}
