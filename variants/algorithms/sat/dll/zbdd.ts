/**
 * Clauses in one ZBDD, which shares their suffixes as well as their prefixes (Aloul, Mneimneh and
 * Sakallah, "ZBDD-Based Backtrack Search SAT Solver"). The search never changes the diagram: it marks its
 * nodes, and moves between them by pointers that one traversal sets up.
 */
import type { ClauseForest } from '../../../diagrams/sets/clause-forest.ts';
import { EMPTY_SET } from '../../../diagrams/sets/context.ts';
import type { Edge } from '../../../kernel/edge.ts';
import type { Cnf } from '../../../problems/cnf.ts';
import { codeOf } from '../model.ts';
import type { ClauseStore } from './clause-store.ts';
import { MarkedNodes } from './marked-nodes.ts';

export function zbddStore({ variables, clauses }: Cnf, forest: ClauseForest): ClauseStore {
  const root = forest.ofClauses(clauses);
  const { label: top, low, high, index, extent } = forest.store;
  const numbers = new Int32Array(extent()).fill(-1);
  const nodes: Edge[] = [];
  const next: number[][] = [];
  const last: number[] = [];

  /**
   * Returns the nodes along the low edges from `f`, with which its clauses begin, and whether one of its
   * clauses is empty.
   */
  function beginnings(f: Edge): [nodes: number[], hasEmpty: boolean] {
    const found: number[] = [];
    for (; top(f) > 0; f = low(f)) {
      if (numbers[index(f)] < 0) numbers[index(f)] = nodes.push(f) - 1;
      found.push(numbers[index(f)]);
    }
    return [found, f === EMPTY_SET];
  }

  const [first] = beginnings(root);
  for (let node = 0; node < nodes.length; node++) {
    const [following, endsHere] = beginnings(high(nodes[node]));
    next.push(following);
    if (endsHere) last.push(node);
  }
  const literals = nodes.map((f) => codeOf(forest.literalOf(top(f))));
  return new MarkedNodes({ literals, next, first, last }, nodes.length, variables, clauses.length);
}
