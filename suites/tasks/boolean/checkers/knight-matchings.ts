/**
 * Counts the matchings of white to black squares by knight's moves, from the geometry and without any
 * diagram.
 */
import type { Board } from '../../../../variants/problems/board.ts';

function buildMoveGraph({ rows, columns }: Board) {
  const squares = Array.from({ length: rows * columns }, (_, square) => ({
    square,
    row: Math.floor(square / columns),
    column: square % columns,
  }));
  const blacks = squares.filter(({ row, column }) => (row + column + columns) % 2 === 1);
  const whites = squares.filter((square) => !blacks.includes(square));
  const moves = whites.map((from) =>
    blacks.filter((to) => Math.abs((from.row - to.row) * (from.column - to.column)) === 2),
  );
  return { whites, blacks, moves };
}

/**
 * Uses dynamic programming over the white squares, keeping the number of ways to have taken each set of
 * black squares.
 */
export function perfectMatchings(board: Board): bigint {
  const { blacks, moves } = buildMoveGraph(board);
  if (blacks.length !== moves.length) return 0n;
  const bitOf = ({ square }: { square: number }) => 1n << BigInt(square);
  let ways = new Map([[0n, 1n]]);
  moves.forEach((targets, white) => {
    const choices = targets.map(bitOf);
    const lastChance = targets
      .filter((black) => !moves.slice(white + 1).some((later) => later.includes(black)))
      .reduce((set, black) => set | bitOf(black), 0n);
    const next = new Map<bigint, bigint>();
    for (const [taken, count] of ways) {
      for (const choice of choices) {
        const after = taken | choice;
        if (after !== taken && (after & lastChance) === lastChance)
          next.set(after, (next.get(after) ?? 0n) + count);
      }
    }
    ways = next;
  });
  return [...ways.values()].reduce((total, count) => total + count, 0n);
}

/** Counts the unordered pairs of matchings that share no move of a corner block, by listing all matchings. */
export function pairsWithoutShortCycles(board: Board): bigint {
  const { whites, moves } = buildMoveGraph(board);
  const isNearEnd = (at: number, length: number) => at < 2 || at >= length - 2;
  const isWatched = ({ row, column }: { row: number; column: number }) =>
    isNearEnd(row, board.rows) && isNearEnd(column, board.columns);
  /** Each matching as the set of its moves that touch a corner block. */
  const matchings: bigint[] = [];
  const taken = new Set<number>();
  function extend(white: number, watched: bigint): void {
    if (white === whites.length) matchings.push(watched);
    moves.at(white)?.forEach((black, move) => {
      if (taken.has(black.square)) return;
      taken.add(black.square);
      extend(
        white + 1,
        isWatched(black) || isWatched(whites[white]) ? watched | (1n << BigInt(8 * white + move)) : watched,
      );
      taken.delete(black.square);
    });
  }
  extend(0, 0n);
  return BigInt(
    matchings.reduce(
      (pairs, first, at) =>
        pairs + matchings.slice(at + 1).filter((second) => (first & second) === 0n).length,
      0,
    ),
  );
}
