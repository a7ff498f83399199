/**
 * The step of vtree search (Choi and Darwiche, "Dynamic Minimization of Sentential Decision Diagrams").
 *
 * A fragment is a node with one of its children. Their three subtrees can be arranged in twelve ways,
 * and rotating the node and swapping the child in turn goes round all twelve. Where a move on the way
 * grows too large, the rest of the round is approached from the other side.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { Algebra } from '../apply.ts';
import type { VtreeNode } from '../vtrees/vtree.ts';
import { findFrontier } from './frontier.ts';
import { INVERSES, type Move, move } from './moves.ts';
import type { SizeTracker } from './size-tracker.ts';

const ARRANGEMENTS = 12;
/** The round turns back where the subtree's elements exceed this multiple, and a few more. */
const MAX_GROWTH = 1.5;
const SLACK = 16;
/** A move may make this many nodes for each element that it may end with. */
const NODES_PER_ELEMENT = 4;
const MAX_PARTITION_SIZE = 256;

type Step = readonly [move: Move, at: VtreeNode];

/**
 * Leaves the fragment of `child` and its parent in the arrangement with the fewest elements, and returns
 * the new edges of `roots`. Each arrangement is let off as many elements as a call of `bonus` gives.
 */
export function rearrange(
  algebra: Algebra,
  roots: readonly Edge[],
  child: VtreeNode,
  bonus: () => number,
  track: SizeTracker,
): readonly Edge[] {
  const { vtree } = algebra;
  const node = vtree.parent(child);
  const { edges, replaceEdges } = findFrontier(algebra, roots, node);
  const size = track(edges);
  const maxSize = MAX_GROWTH * size + SLACK;
  const limits = { nodes: NODES_PER_ELEMENT * maxSize, elements: Math.min(maxSize, MAX_PARTITION_SIZE) };
  const rotation = (): Step => [vtree.left(node) === child ? 'rotateRight' : 'rotateLeft', node];

  let best = { edges, score: size - bonus(), path: [] as Step[] };
  let unseen = ARRANGEMENTS - 1;
  for (const startsWithSwap of [false, true]) {
    const path: Step[] = [];
    for (let current = edges, swaps = startsWithSwap; unseen > 0; swaps = !swaps) {
      const step: Step = swaps ? ['swap', child] : rotation();
      const next = move(algebra, current, ...step, limits);
      unseen--;
      if (next === undefined) break;
      path.push(step);
      const nextSize = track(next);
      if (nextSize > maxSize) break;
      const score = nextSize - bonus();
      if (score < best.score) best = { edges: next, score, path: [...path] };
      current = next;
    }
    for (const [which, at] of path.reverse()) vtree[INVERSES[which]](at);
  }
  track([]);
  for (const [which, at] of best.path) vtree[which](at);
  return best.path.length === 0 ? roots : replaceEdges(best.edges);
}
