/** Task `tour-bound`: an upper bound on the knight's tours, from the diagram of the matchings. */
import { matchingCircuit } from '../../../variants/algorithms/knights/matching.ts';
import { upperBound } from '../../../variants/algorithms/knights/upper-bound.ts';
import { createForest } from '../../../variants/diagrams/boolean/forest.ts';
import { fbdd } from '../../../variants/diagrams/boolean/kinds/fbdd.ts';
import { zbdd } from '../../../variants/diagrams/boolean/kinds/zbdd.ts';
import type { Kind } from '../../../variants/diagrams/boolean/rule.ts';
import { execute } from '../../../variants/diagrams/execute.ts';
import type { Board } from '../../../variants/problems/board.ts';
import { buildProgram } from '../../../variants/problems/program/build-program.ts';
import { finalNodes } from '../../core/metrics.ts';
import type { Task, Variant } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { pairsWithoutShortCycles } from './checkers/knight-matchings.ts';

type Bound = { readonly bound: string };

const MAX_LISTED_SQUARES = 36;

const isSupported = ({ rows, columns }: Board) => [rows, columns].every((side) => side >= 6 && side <= 8);

function createVariant(kind: Kind): Variant<Board, Bound> {
  return {
    name: kind.name,
    summary: kind.summary,
    prepare(board, _options, { maxNodes }) {
      if (!isSupported(board))
        return () => ({ status: 'unsupported', message: 'the sides of the board must be 6 to 8' });
      const program = buildProgram(matchingCircuit(board));
      const forest = createForest(kind, program.variables, { maxNodes });
      return () => {
        forest.clear();
        const roots = execute(program, forest);
        return {
          answer: { bound: String(upperBound(board, forest, roots[0])) },
          metrics: () => ({ finalNodes: forest.size(roots), peakBytes: forest.counters().peakBytes }),
        };
      };
    },
  };
}

export const tourBound: Task<Board, Board, Bound> = {
  name: 'tour-bound',
  summary:
    "bound the closed knight's tours from above, by the cycle covers with no 2-cycle in a corner block",
  fields: { bound: 'an upper bound on the undirected closed tours' },
  accepts: ['board'],
  variants: [fbdd, zbdd].map(createVariant),
  metrics: [finalNodes],
  toInput: (board) => board,
  check: (board, { answer }) =>
    board.rows * board.columns > MAX_LISTED_SQUARES
      ? { check: 'unchecked' }
      : verdictAgainst(
          answer,
          { bound: String(pairsWithoutShortCycles(board)) },
          'listing all pairs of matchings',
        ),
  describe: ({ bound }) => `at most ${bound} closed tours`,
};
