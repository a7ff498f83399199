/** Task `tours`: the undirected closed knight's tours of a board. */
import { countByBacktracking } from '../../../variants/algorithms/knights/backtrack.ts';
import { countByFrontier } from '../../../variants/algorithms/knights/frontier-count.ts';
import { buildTours, countSets } from '../../../variants/algorithms/knights/frontier-zbdd.ts';
import { countByHalves, type Shard } from '../../../variants/algorithms/knights/half-boards.ts';
import { createKernel } from '../../../variants/kernel/kernel.ts';
import type { Board } from '../../../variants/problems/board.ts';
import { finalNodes, type Metric } from '../../core/metrics.ts';
import { integer } from '../../core/options.ts';
import type { Solve, Task, Variant } from '../../core/task.ts';

type Tours = { readonly count: string };

interface Input {
  readonly board: Board;
  readonly shard: Shard;
}

const MAX_SPLIT = 16;
export const split = integer('split', 'count only one of 3^split shards of the tours; only half-boards can', {
  default: 0,
  min: 0,
  max: MAX_SPLIT,
});
const shard = integer('shard', 'which of those shards, from 0', {
  default: 0,
  min: 0,
  max: 3 ** MAX_SPLIT - 1,
});

const peakStates: Metric = { name: 'peakStates', label: 'peak states', unit: 'count', tracked: true };

const unsupported =
  (message: string): Solve<Tours> =>
  () => ({ status: 'unsupported', message });

const solved = ({ count, ...metrics }: { count: bigint; peakStates: number }) => ({
  answer: { count: String(count) },
  metrics: () => metrics,
});

function onWholeBoard(
  name: string,
  summary: string,
  prepare: (board: Board, maxNodes: number) => Solve<Tours>,
): Variant<Input, Tours> {
  return {
    name,
    summary,
    prepare: ({ board, shard }, _options, { maxNodes }) =>
      shard.split === 0 && shard.index === 0
        ? prepare(board, maxNodes)
        : unsupported('only half-boards counts a shard'),
  };
}

const variants: Variant<Input, Tours>[] = [
  onWholeBoard('frontier-zbdd', 'the ZBDD of all tours, by frontier search', (board, maxNodes) => {
    const kernel = createKernel(0, { maxNodes });
    return () => {
      kernel.clear();
      const { root, peakStates } = buildTours(board, kernel);
      return {
        answer: { count: String(countSets(root, kernel)) },
        metrics: () => ({
          peakStates,
          finalNodes: kernel.size([root]),
          peakBytes: kernel.counters().peakBytes,
        }),
      };
    };
  }),
  onWholeBoard(
    'frontier-count',
    'frontier search that keeps only counts',
    (board) => () => solved(countByFrontier(board)),
  ),
  {
    name: 'half-boards',
    summary: 'path systems of two half boards, joined in the middle rows',
    prepare({ board, shard }) {
      const middle = 2 * Math.min(board.rows, board.columns);
      if (shard.split > middle) return unsupported(`split is at most ${middle} on this board`);
      if (shard.index >= 3 ** shard.split)
        return unsupported(`split=${shard.split} has the shards 0 to ${3 ** shard.split - 1}`);
      return () => solved(countByHalves(board, shard));
    },
  },
  onWholeBoard('backtrack', 'one tour after another, by backtracking', (board) => () => ({
    answer: { count: String(countByBacktracking(board)) },
  })),
];

export const tours: Task<Board, Input, Tours> = {
  name: 'tours',
  summary: "count the undirected closed knight's tours",
  fields: { count: 'the undirected closed tours' },
  accepts: ['board'],
  options: [split, shard],
  variants,
  metrics: [peakStates, finalNodes],
  toInput: (board, options) => ({ board, shard: { split: split.of(options), index: shard.of(options) } }),
  // Beyond the counts that the family knows, `backtrack` is the independent method.
  check: () => ({ check: 'unchecked' }),
  describe: ({ count }) => `${count} closed tours`,
};
