/**
 * The puzzle of Roux and Siminiceanu: white and black knights fill a board but for one square, onto which
 * any of them may move. A level is a square, row by row. The paper has only odd boards, with the gap in
 * the centre; on an even one it is the upper left of the four central squares.
 */
import { CLOSED_FORM, range } from '../family.ts';
import { NetBuilder } from './net-builder.ts';
import { binomial, netTasks } from './net-tasks.ts';

function listSquares(size: number) {
  const centre = Math.ceil(size / 2);
  return range(size * size).map((at) => {
    const [row, column] = [Math.floor(at / size) + 1, (at % size) + 1];
    const piece = row + column <= (row <= centre ? size : size + 1) ? 'White' : 'Black';
    return {
      row,
      column,
      name: `${row}_${column}`,
      holds: row === centre && column === centre ? 'Empty' : piece,
    };
  });
}

export const knightsNet = netTasks({
  net(size) {
    const board = new NetBuilder();
    const squares = listSquares(size);
    for (const { name, holds } of squares) {
      const contents = ['Empty', 'White', 'Black'];
      board.level(
        Object.fromEntries(contents.map((content) => [`${content}_${name}`, Number(content === holds)])),
      );
    }
    for (const from of squares) {
      for (const to of squares.filter(
        ({ row, column }) => Math.abs((row - from.row) * (column - from.column)) === 2,
      )) {
        for (const colour of ['White', 'Black']) {
          board.transition(`move${colour}_${from.name}_${to.name}`, {
            from: [`${colour}_${from.name}`, `Empty_${to.name}`],
            to: [`Empty_${from.name}`, `${colour}_${to.name}`],
          });
        }
      }
    }
    return board.build();
  },
  known(size) {
    const bounds = { maxTokensInPlace: 1, maxTokensPerMarking: size * size };
    // No knight reaches the centre of the smallest board. On the others every arrangement is reached.
    if (size === 3) return { ...bounds, states: 1, deadlock: true, maxDistance: 0 };
    const whites = listSquares(size).filter(({ holds }) => holds === 'White').length;
    return { ...bounds, states: BigInt(size * size) * binomial(size * size - 1, whites), deadlock: false };
  },
  knownBy: CLOSED_FORM,
});
