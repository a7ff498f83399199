/**
 * Counts closed knight's tours one at a time. The walk leaves a corner by one of its two moves and must
 * come back by the other, so each undirected tour is found once. It backtracks as soon as a square that it
 * has yet to visit has too few ways in and out.
 */
import { type Board, knightMoves } from '../../problems/board.ts';

export function countByBacktracking(board: Board): bigint {
  const moves = knightMoves(board);
  if (moves.some((targets) => targets.length < 2)) return 0n;
  const [first, last] = moves[0];
  const visited = new Uint8Array(moves.length);
  /**
   * For each square, the number of its neighbours that are still available. The corner stays available to
   * `last`.
   */
  const ways = Int32Array.from(moves, (targets) => targets.length);
  visited[0] = 1;

  function extend(square: number, remaining: number): number {
    if (square === last) return remaining === 0 ? 1 : 0;
    visited[square] = 1;
    // A neighbour that has only one other way left must come next.
    let forced = 0;
    for (const next of moves[square]) if (--ways[next] < 2 && visited[next] === 0) forced++;
    let tours = 0;
    for (const next of moves[square]) {
      if (visited[next] === 0 && forced === (ways[next] < 2 ? 1 : 0)) tours += extend(next, remaining - 1);
    }
    for (const next of moves[square]) ways[next]++;
    visited[square] = 0;
    return tours;
  }
  return BigInt(extend(first, moves.length - 2));
}
