/**
 * Constrained functions (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 3.2): each event
 * without the steps that end outside a given set, for ordinary saturation to use.
 *
 * The price is locality. An event now begins at the highest level that the set depends on. All the
 * events that this lifts to one level are united, as in the paper's saturation by variable: fired one by one,
 * each would walk the whole diagram above its own top.
 */
import type { Domains } from '../sets/fixed-domain.ts';
import { EMPTY, type MultiwayStore, type Node, ONE, PLAIN } from '../store/multiway-store.ts';
import { createLazyRelation } from './lazy-relation.ts';
import { createPairs } from './pairs.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

/** `constraint` must not be empty, and must outlive the relation. */
export function constrainedRelation(
  store: MultiwayStore,
  relation: Relation,
  domains: Domains,
  constraint: Node,
): Relation {
  const { level: levelOf, first, end, childAt, childOf } = store;
  const { pair, eventOf, constraintOf } = createPairs();
  const reduced = new Map<Node, Node>([[ONE, ONE]]);

  /**
   * Returns the node that stands for `node` in the fully reduced form: the first at or below it that
   * distinguishes local states.
   */
  function significant(node: Node): Node {
    const known = reduced.get(node);
    if (known !== undefined) return known;
    let isRedundant = end(node) - first(node) === PLAIN * domains.of(levelOf(node)).length;
    for (let at = first(node); isRedundant && at < end(node); at += PLAIN)
      isRedundant = childAt(at) === childAt(first(node));
    const result = isRedundant ? significant(childAt(first(node))) : node;
    reduced.set(node, result);
    return result;
  }

  const constrained = (event: RelationNode, set: Node): RelationNode =>
    event === IDENTITY && significant(set) === ONE ? IDENTITY : pair(event, significant(set));

  /** Stands for the union of all events whose top is at or below `top`. */
  const unionUpTo = (top: number): RelationNode => -top;
  const topOf = (event: RelationNode) => (event < 0 ? -event : relation.level(event));
  const level = (node: RelationNode) => Math.max(topOf(eventOf(node)), levelOf(constraintOf(node)));

  function entriesOf(node: RelationNode, local: number): number[] {
    const [event, set, top] = [eventOf(node), constraintOf(node), level(node)];
    const entries: number[] = [];
    function enter(target: number, rest: RelationNode): void {
      const below = levelOf(set) < top ? set : childOf(set, target);
      if (below !== EMPTY) entries.push(target, constrained(rest, below));
    }
    if (topOf(event) < top) enter(local, event);
    else {
      if (event < 0 && top > 1) enter(local, unionUpTo(top - 1));
      for (const own of event < 0 ? relation.events(top) : [event]) {
        for (let entry = relation.row(own, local); relation.targetAt(entry) !== NO_LOCAL; entry += ENTRY)
          enter(relation.targetAt(entry), relation.restAt(entry));
      }
    }
    return entries;
  }

  const lifted = levelOf(significant(constraint));
  const byTop = Array.from({ length: domains.levels + 1 }, (_, top) => {
    if (top === 0 || top < lifted) return [];
    return (top === lifted ? [unionUpTo(top)] : relation.events(top)).map((event) =>
      constrained(event, constraint),
    );
  });
  return createLazyRelation({ level, events: (top) => byTop[top], rank: domains.rank, entriesOf });
}
