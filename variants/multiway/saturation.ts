/**
 * Saturation (Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig. 12).
 *
 * A node is saturated if no event whose top is its level or below adds a state to it. Nodes are
 * saturated from the bottom up, and each node that a firing makes is saturated before it is stored. So
 * there are no global rounds, and most of the nodes that are ever stored look like the final ones.
 *
 * The local states whose children have changed wait in a queue, the oldest first.
 */
import type { Context } from './context.ts';
import { ABSENT } from './memo.ts';
import { EMPTY, type Node, PLAIN } from './node-store.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type RelationNode } from './relation.ts';

/** In the memo, a node's saturation stands where its firing of the identity would. */
const SATURATE = IDENTITY;

/**
 * `step` says what a firing does below the levels that it touches: nothing to a set, and one more to
 * each distance of an MTMDD. Saturations that share a kernel must share their relation and step.
 */
export function createSaturation({ kernel, relation, workbench }: Context, step: (node: Node) => Node) {
  const { collectionIsDue, collect } = kernel;
  const { level: levelOf, first, end, localAt, childAt } = kernel.store;
  const { find, put, resultAt } = kernel.memo;
  const { level: topOf, row, targetAt, restAt, events } = relation;
  const { begin, add, child, finish, enqueue, dequeue } = workbench;
  let held: readonly Node[] = [];

  /** Fires the events of `level` in the node under construction until it stops growing, and stores it. */
  function fixpoint(level: number, base: number): Node {
    if (begin() === base) return EMPTY;
    if (events(level).length === 0) return finish(level, base);
    let last = NO_LOCAL;
    for (let at = base; at < begin(); at++) last = enqueue(last, workbench.localAt(at));
    for (let next = workbench.localAt(base); next !== NO_LOCAL;) {
      const from = next;
      next = dequeue(from);
      if (next === NO_LOCAL) last = NO_LOCAL;
      if (collectionIsDue()) collect([...held, ...workbench.roots()]);
      const local = events(level);
      firing: for (let event = 0; event < local.length; event++) {
        for (let entry = row(local[event], from); targetAt(entry) !== NO_LOCAL; entry += ENTRY) {
          const to = targetAt(entry);
          if (!add(to, fire(child(from), restAt(entry)))) continue;
          last = enqueue(last, to);
          if (next === NO_LOCAL) next = to;
          // The child has outgrown these events, and waits for the new ones.
          if (to === from && events(level) !== local) break firing;
        }
      }
    }
    return finish(level, base);
  }

  /** The saturated image of a saturated node. */
  function fire(node: Node, event: RelationNode): Node {
    if (event === IDENTITY) return step(node);
    const known = find(node, event);
    if (known !== ABSENT) return resultAt(known);
    const level = levelOf(node);
    const isTouched = topOf(event) === level;
    const base = begin();
    // A collection moves the edges, so they are counted from the first.
    for (let offset = 0, length = end(node) - first(node); offset < length; offset += PLAIN) {
      const from = localAt(first(node) + offset);
      const below = childAt(first(node) + offset);
      if (isTouched) {
        for (let entry = row(event, from); targetAt(entry) !== NO_LOCAL; entry += ENTRY)
          add(targetAt(entry), fire(below, restAt(entry)));
      } else add(from, fire(below, event));
    }
    return put(node, event, fixpoint(level, base), 0);
  }

  function saturate(node: Node): Node {
    if (levelOf(node) === 0) return node;
    const known = find(node, SATURATE);
    if (known !== ABSENT) return resultAt(known);
    const base = begin();
    for (let offset = 0, length = end(node) - first(node); offset < length; offset += PLAIN)
      add(localAt(first(node) + offset), saturate(childAt(first(node) + offset)));
    return put(node, SATURATE, fixpoint(levelOf(node), base), 0);
  }

  /** All that can be reached from `initial`. It may collect, and keeps only its operands and its result. */
  return (initial: Node, kept: readonly Node[] = []): Node => {
    held = [initial, ...kept];
    return saturate(initial);
  };
}
