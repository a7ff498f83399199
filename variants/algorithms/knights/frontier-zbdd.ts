/**
 * Builds the ZBDD of all closed knight's tours, with a variable for each move except the two of the first
 * corner. Frontier search constructs it top-down, with a node for each state, and it is then reduced
 * bottom-up.
 */
import { zbdd } from '../../diagrams/boolean/kinds/zbdd.ts';
import type { Edge } from '../../kernel/edge.ts';
import { add, CountTable, type ExactCount } from '../../kernel/exact-count.ts';
import type { Kernel } from '../../kernel/kernel.ts';
import { type Board, toPortrait } from '../../problems/board.ts';
import { DEAD, searchFrontier, toursAsPaths } from './frontier.ts';

export function buildTours(board: Board, { store }: Kernel): { root: Edge; peakStates: number } {
  const problem = toursAsPaths(toPortrait(board));
  const { node, terminals } = zbdd.createRule(store, problem?.edges.length ?? 0);
  if (problem === undefined) return { root: terminals[0], peakStates: 0 };
  const layers: Int32Array[] = [];
  let peakStates = 1;
  searchFrontier(problem, (successors, nextSize) => {
    layers.push(successors);
    peakStates = Math.max(peakStates, nextSize);
  });

  let below = Int32Array.of(terminals[1]);
  const edgeOf = (successor: number) => (successor === DEAD ? terminals[0] : below[successor]);
  layers.reverse().forEach((successors, at) => {
    below = Int32Array.from({ length: successors.length / 2 }, (_, state) =>
      node(at + 1, edgeOf(successors[2 * state]), edgeOf(successors[2 * state + 1])),
    );
  });
  return { root: below[0], peakStates };
}

/** The sets of a ZBDD are its paths to the terminal 1. */
export function countSets(root: Edge, { store }: Kernel): bigint {
  const known = new CountTable(store.extent());
  const count = (edge: Edge): ExactCount =>
    store.label(edge) === 0
      ? edge
      : (known.get(edge) ?? known.set(edge, add(count(store.low(edge)), count(store.high(edge)))));
  return BigInt(count(root));
}
