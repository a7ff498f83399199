/**
 * Builds the BDD of all models from the ZBDD of the clauses (van Dijk, Ehlers and Biere, "Revisiting
 * Decision Diagrams for SAT", section 3). A node stands for "low and (literal or high)", so the BDD of a
 * part that many clauses share is built once.
 */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import type { ClauseForest } from '../../diagrams/sets/clause-forest.ts';
import { NO_SETS } from '../../diagrams/sets/context.ts';
import type { Edge } from '../../kernel/edge.ts';

export function clauseSetToBdd(root: Edge, clauses: ClauseForest, forest: Forest): Edge {
  const { label: top, low, high, index, extent } = clauses.store;
  /**
   * For each node, the number of parents that have yet to use its BDD. After the last one, the BDD is
   * garbage.
   */
  const waiting = new Int32Array(extent());
  const built = new Map<Edge, Edge>();
  const childrenFirst: Edge[] = [];

  function visit(f: Edge): void {
    if (top(f) === 0 || waiting[index(f)]++ > 0) return;
    visit(low(f));
    visit(high(f));
    childrenFirst.push(f);
  }

  function take(f: Edge): Edge {
    const models = built.get(f);
    if (models === undefined) return forest.constant(f === NO_SETS);
    if (--waiting[index(f)] === 0) built.delete(f);
    return models;
  }

  visit(root);
  for (const f of childrenFirst) {
    if (forest.collectionIsDue()) forest.collect(built.values());
    const literal = forest.clause([clauses.literalOf(top(f))]);
    built.set(f, forest.and(take(low(f)), forest.or(literal, take(high(f)))));
  }
  return take(root);
}
