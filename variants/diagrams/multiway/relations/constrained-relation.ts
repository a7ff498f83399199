/**
 * Constrained functions (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 3.2): each event
 * without the steps that end outside a given set, for ordinary saturation to use.
 *
 * The price is locality. An event now begins at the highest level that the set depends on.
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

  const level = (node: RelationNode) => Math.max(relation.level(eventOf(node)), levelOf(constraintOf(node)));

  function entriesOf(node: RelationNode, local: number): number[] {
    const [event, set, top] = [eventOf(node), constraintOf(node), level(node)];
    const entries: number[] = [];
    function enter(target: number, rest: RelationNode): void {
      const below = levelOf(set) < top ? set : childOf(set, target);
      if (below !== EMPTY) entries.push(target, constrained(rest, below));
    }
    if (relation.level(event) < top) enter(local, event);
    else {
      for (let entry = relation.row(event, local); relation.targetAt(entry) !== NO_LOCAL; entry += ENTRY)
        enter(relation.targetAt(entry), relation.restAt(entry));
    }
    return entries;
  }

  const byTop = Array.from({ length: domains.levels + 1 }, (): RelationNode[] => []);
  for (let top = 1; top <= domains.levels; top++) {
    for (const event of relation.events(top).map((free) => constrained(free, constraint)))
      byTop[level(event)].push(event);
  }
  return createLazyRelation({ level, events: (top) => byTop[top], rank: domains.rank, entriesOf });
}
