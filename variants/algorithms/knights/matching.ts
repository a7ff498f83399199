/**
 * The circuit of Löbbing, Schröer and Wegener, "The Theory of Zero-Suppressed BDDs and the Number of
 * Knight's Tours", Theorem 8: every white square moves to a black one, and each black one is reached.
 *
 * White squares are in the order of the rows. Each has just enough bits, most significant on top, to
 * number its moves in the order of the squares that they reach; the paper does not give its code.
 */
import { type Board, isBlack, knightMoves } from '../../problems/board.ts';
import { type Circuit, CircuitBuilder, FALSE, not, type Signal, TRUE } from '../../problems/circuit.ts';

export interface WhiteSquare {
  readonly square: number;
  readonly moves: readonly number[];
  readonly bits: number;
}

export function whiteSquares(board: Board): WhiteSquare[] {
  return knightMoves(board).flatMap((moves, square) =>
    isBlack(board, square) ? [] : { square, moves, bits: Math.ceil(Math.log2(Math.max(1, moves.length))) },
  );
}

export function matchingCircuit(board: Board): Circuit {
  const circuit = new CircuitBuilder();
  const whites = whiteSquares(board);
  const codes = whites.map(({ square, bits }) =>
    Array.from({ length: bits }, (_, bit) => circuit.input(`w${square}_${bit}`)),
  );
  const spells = (code: readonly Signal[], move: number) =>
    circuit.and(code.map((signal, at) => ((move >> (code.length - 1 - at)) & 1 ? signal : not(signal))));

  // There are no more white squares than black, so reaching each black one means reaching it exactly once,
  // and leaves no room for an unused code. Saying "exactly" keeps the intermediate diagrams small.
  let matching = TRUE;
  for (let black = board.rows * board.columns - 1; black >= 0; black--) {
    if (!isBlack(board, black)) continue;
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
