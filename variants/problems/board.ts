/** A chessboard for a knight. Squares are numbered row by row, from 0. */
export interface Board {
  readonly type: 'board';
  readonly rows: number;
  readonly columns: number;
}

export const rowOf = ({ columns }: Board, square: number): number => Math.floor(square / columns);

/** For each square, lists the squares that a knight reaches from it, in ascending order. */
export function knightMoves(board: Board): number[][] {
  const { rows, columns } = board;
  return Array.from({ length: rows * columns }, (_, square) =>
    [-2, -1, 1, 2].flatMap((down) =>
      [-1, 1].flatMap((side) => {
        const [row, column] = [rowOf(board, square) + down, (square % columns) + side * (3 - Math.abs(down))];
        return row >= 0 && row < rows && column >= 0 && column < columns ? row * columns + column : [];
      }),
    ),
  );
}

/** The upper right corner is black. */
export const isBlack = (board: Board, square: number): boolean =>
  (rowOf(board, square) + (square % board.columns)) % 2 === (board.columns - 1) % 2;

/** Rotates the board so that its rows are the shorter side, which keeps a frontier narrow. */
export const toPortrait = ({ rows, columns }: Board): Board => ({
  type: 'board',
  rows: Math.max(rows, columns),
  columns: Math.min(rows, columns),
});
