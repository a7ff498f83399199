/**
 * Queens placed row by row, as a net whose inhibitor arcs forbid attacks (Ciardo, Zhao and Jin). Its
 * markings are the nodes of the backtracking tree, which a diagram can hardly share. A level is a row,
 * the first at the bottom.
 */
import { range } from '../family.ts';
import { NetBuilder } from './net-builder.ts';
import { netTasks } from './net-tasks.ts';

const MAX_SEARCHED = 15;

/**
 * Counts the placements of queens on any number of leading rows. The attacked squares of the next row are
 * kept as bit sets.
 */
function placements(size: number): number {
  const extend = (columns: number, rising: number, falling: number): number => {
    let found = 1;
    for (let free = (2 ** size - 1) & ~(columns | rising | falling); free !== 0; free &= free - 1) {
      const queen = free & -free;
      found += extend(columns | queen, (rising | queen) << 1, (falling | queen) >> 1);
    }
    return found;
  };
  return extend(0, 0, 0);
}

export const queensNet = netTasks({
  net(size) {
    const board = new NetBuilder();
    const lines = range(size).map((at) => at + 1);
    for (const row of lines.toReversed())
      board.level({
        [`q_${row}`]: 1,
        ...Object.fromEntries(lines.map((column) => [`p_${row}_${column}`, 0])),
      });
    for (const row of lines) {
      for (const column of lines) {
        const unless = lines
          .slice(0, row - 1)
          .flatMap((back) => [
            `q_${back}`,
            ...[column - back, column, column + back]
              .filter((other) => other >= 1 && other <= size)
              .map((other) => `p_${row - back}_${other}`),
          ]);
        board.transition(`t_${row}_${column}`, { from: [`q_${row}`], to: [`p_${row}_${column}`], unless });
      }
    }
    return board.build();
  },
  known: (size) => ({
    states: size <= MAX_SEARCHED ? placements(size) : undefined,
    deadlock: true,
    maxTokensInPlace: 1,
    maxTokensPerMarking: size,
    maxDistance: size === 2 || size === 3 ? size - 1 : size,
  }),
  queries: (size) => ({
    eu: `E (q_${size} = 1 U q_${size} = 0)`,
    eg: `EG q_${size} = 1`,
  }),
  knownBy: 'backtracking',
});
