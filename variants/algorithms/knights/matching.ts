/**
 * The circuit of Löbbing, Schröer and Wegener, "The Theory of Zero-Suppressed BDDs and the Number of
 * Knight's Tours", Theorem 8: every white square moves to a black one, and each black one is reached.
 *
 * White squares are in the order of the rows. Each has just enough bits, most significant on top, to
 * number its moves. The paper does not give its code, on which the sizes of the diagrams depend:
 *
 * - `reached` numbers the moves in the order of the squares that they reach.
 * - `circular` numbers them around the square, and lets the other colour move. It is inferred: of 384 codes, it is
 *   the one that gives the paper's OBDD.
 */
import { type Board, isBlack, knightMoves, rowOf } from '../../problems/board.ts';
import { type Circuit, CircuitBuilder, FALSE, not, type Signal, TRUE } from '../../problems/circuit.ts';

export const MOVE_CODES = ['reached', 'circular'] as const;
export type MoveCode = (typeof MOVE_CODES)[number];

/** Each move as rows down and columns to the right. */
const CIRCLE = ['1,2', '2,1', '2,-1', '1,-2', '-1,-2', '-2,-1', '-2,1', '-1,2'];

/** The colours can change places only if they have equally many squares. */
const isTarget = (board: Board, code: MoveCode, square: number) =>
  isBlack(board, square) !== (code === 'circular' && (board.rows * board.columns) % 2 === 0);

function sortAround(board: Board, from: number, moves: readonly number[]): number[] {
  const turn = (to: number) =>
    CIRCLE.indexOf(
      `${rowOf(board, to) - rowOf(board, from)},${(to % board.columns) - (from % board.columns)}`,
    );
  return moves.toSorted((a, b) => turn(a) - turn(b));
}

export interface WhiteSquare {
  readonly square: number;
  readonly moves: readonly number[];
  readonly bits: number;
}

export function whiteSquares(board: Board, code: MoveCode = 'reached'): WhiteSquare[] {
  return knightMoves(board).flatMap((reached, square) => {
    if (isTarget(board, code, square)) return [];
    const moves = code === 'circular' ? sortAround(board, square, reached) : reached;
    return { square, moves, bits: Math.ceil(Math.log2(Math.max(1, moves.length))) };
  });
}

export function matchingCircuit(board: Board, moveCode: MoveCode = 'reached'): Circuit {
  const circuit = new CircuitBuilder();
  const whites = whiteSquares(board, moveCode);
  const codes = whites.map(({ square, bits }) =>
    Array.from({ length: bits }, (_, bit) => circuit.input(`w${square}_${bit}`)),
  );
  const spells = (code: readonly Signal[], move: number) =>
    circuit.and(code.map((signal, at) => ((move >> (code.length - 1 - at)) & 1 ? signal : not(signal))));

  // There are no more white squares than black, so reaching each black one means reaching it exactly once,
  // and leaves no room for an unused code. Saying "exactly" keeps the intermediate diagrams small.
  let matching = TRUE;
  for (let black = board.rows * board.columns - 1; black >= 0; black--) {
    if (!isTarget(board, moveCode, black)) continue;
    let [none, one] = [TRUE, FALSE];
    for (let white = whites.length - 1; white >= 0; white--) {
      const move = whites[white].moves.indexOf(black);
      if (move < 0) continue;
      const arrives = spells(codes[white], move);
      [none, one] = [circuit.and([not(arrives), none]), circuit.ite(arrives, none, one)];
    }
    matching = circuit.and([matching, one]);
  }
  circuit.output('matching', matching);
  return circuit.build();
}
