/**
 * Counts closed knight's tours from half boards (Löbbing, Schröer and Wegener, "The Theory of
 * Zero-Suppressed BDDs and the Number of Knight's Tours", Theorem 10).
 *
 * The two middle rows belong to both halves, and no move jumps over them. So a tour is a system of paths
 * in each half, with their ends in the middle. Systems are counted by how they pair up those ends, and two
 * of them make a tour if they share out each middle square's two moves and join into one cycle.
 *
 * A shard fixes how many of their moves the first few middle squares make in the upper half. Shards are
 * independent, and the sum of any of them is a lower bound.
 *
 * The paper counts the systems of a half by backtracking guided by OBDDs; here frontier search does.
 */
import { type Board, isBlack, rowOf, toPortrait } from '../../problems/board.ts';
import { countPaths, degreeOf, listMoves } from './frontier.ts';

export interface Shard {
  /** The number of middle squares that are fixed. There are 3^split shards. */
  readonly split: number;
  /** The index of the shard, from 0. Its digits in base 3 are the fixed numbers of moves. */
  readonly index: number;
}

interface System {
  readonly mates: Uint8Array;
  readonly count: bigint;
}

/**
 * Groups the path systems of one half by the degrees that they give to the middle squares, or leave for
 * the other half.
 */
function groupPathSystems(
  edges: [number, number][],
  middle: readonly number[],
  fixed: readonly number[],
  keyOfDegree: (degree: number) => number,
) {
  const kept = middle.map((vertex, at) => ({
    vertex,
    minDegree: fixed.at(at) ?? 0,
    maxDegree: fixed.at(at) ?? 2,
  }));
  const { states, counts, peakStates } = countPaths({ edges, kept });
  const groups = new Map<string, System[]>();
  counts.forEach((count, state) => {
    const mates = new Uint8Array(middle.length);
    states.read(state, mates);
    const key = middle.map((_, place) => keyOfDegree(degreeOf(mates, place))).join('');
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push({ mates, count: BigInt(count) });
  });
  return { groups, peakStates };
}

function formOneCycle(upper: Uint8Array, lower: Uint8Array, start: number, ends: number): boolean {
  let visited = 2;
  for (let end = lower[upper[start]]; end !== start; end = lower[upper[end]]) visited += 2;
  return visited === ends;
}

export function countByHalves(given: Board, { split, index }: Shard): { count: bigint; peakStates: number } {
  const board = toPortrait(given);
  const { rows, columns } = board;
  // Both halves need a row of their own, and a board of three by three has no tour.
  if (rows < 4 || columns < 3) return { count: 0n, peakStates: 0 };
  const first = ((rows >> 1) - 1) * columns;
  const middle = Array.from({ length: 2 * columns }, (_, at) => first + at);
  const fixed = Array.from({ length: split }, (_, at) => Math.floor(index / 3 ** at) % 3);

  // Every move joins the two colours, so within each half the degrees of both colours must add up to the same
  // sum.
  const demands = [...new Array<number>(first).fill(2), ...fixed];
  const imbalance = demands.reduce(
    (sum, degree, square) => sum + (isBlack(board, square) ? degree : -degree),
    0,
  );
  const open = middle.slice(split).filter((square) => isBlack(board, square) === imbalance < 0);
  if (Math.abs(imbalance) > 2 * open.length) return { count: 0n, peakStates: 0 };

  const isUpper = ([from, to]: [number, number]) => from < first || to < first + middle.length;
  const moves = listMoves(board);
  const upperMoves = moves.filter(isUpper);
  const lowerMoves = moves.filter((move) => !isUpper(move)).sort(([, a], [, b]) => b - a);
  // A half is swept along its longer side, which keeps the frontier short.
  if ((rows >> 1) + 1 < columns) {
    const placeOf = (move: readonly number[]) =>
      Math.min(...move.map((square) => (square % columns) * rows + rowOf(board, square)));
    for (const half of [upperMoves, lowerMoves]) half.sort((a, b) => placeOf(a) - placeOf(b));
  }
  const upper = groupPathSystems(upperMoves, middle, fixed, (degree) => degree);
  if (upper.groups.size === 0) return { count: 0n, peakStates: upper.peakStates };
  const lower = groupPathSystems(
    lowerMoves,
    middle,
    fixed.map((degree) => 2 - degree),
    (degree) => 2 - degree,
  );

  let count = 0n;
  for (const [degrees, uppers] of upper.groups) {
    const [start, ends] = [degrees.indexOf('1'), degrees.split('1').length - 1];
    const lowers = lower.groups.get(degrees) ?? [];
    for (const above of uppers) {
      let fitting = 0n;
      for (const below of lowers)
        if (formOneCycle(above.mates, below.mates, start, ends)) fitting += below.count;
      count += above.count * fitting;
    }
  }
  return { count, peakStates: Math.max(upper.peakStates, lower.peakStates) };
}
