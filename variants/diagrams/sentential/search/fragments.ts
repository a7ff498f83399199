/**
 * The step of vtree search (Choi and Darwiche, "Dynamic Minimization of Sentential Decision Diagrams").
 *
 * A fragment is a node with one of its children. Their three subtrees can be arranged in twelve ways, and
 * rotating the node and swapping the child in turn cycles through all twelve. If a move grows too large,
 * the rest of the cycle is approached from the other side.
 */
import type { Edge } from '../../../kernel/edge.ts';
import type { Algebra } from '../apply.ts';
import type { VtreeNode } from '../vtrees/vtree.ts';
import { findFrontier } from './frontier.ts';
import { INVERSES, type Move, move } from './moves.ts';
import type { SizeTracker } from './size-tracker.ts';

const ARRANGEMENTS = 12;
/**
 * The cycle turns back where the subtree's elements exceed this multiple of their initial number, plus
 * `SLACK`.
 */
const MAX_GROWTH = 1.5;
const SLACK = 16;
/** A move may create this many nodes for each element that its result may have. */
const NODES_PER_ELEMENT = 4;
const MAX_PARTITION_SIZE = 256;

type Step = readonly [move: Move, at: VtreeNode];

/**
 * Leaves the fragment of `child` and its parent in the arrangement with the fewest elements, and returns
 * the new edges of `roots`. A fresh value of `bonus` is subtracted from the size of each arrangement.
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
