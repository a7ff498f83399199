/**
 * Saturation (Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig. 12).
 *
 * A node is saturated if no event whose top is its level or below adds a state to it. Nodes are
 * saturated from the bottom up, and each node that a firing makes is saturated before it is stored. So
 * there are no global rounds, and most of the nodes that are ever stored look like the final ones.
 */
import type { Context } from '../relations/context.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type RelationNode } from '../relations/relation.ts';
import { ABSENT } from '../store/firing-memo.ts';
import { type Node, PLAIN } from '../store/multiway-store.ts';
import { createFixpoint } from './fixpoint.ts';

/** The memo stores a node's saturation under the key of firing the identity. */
const SATURATE = IDENTITY;

/**
 * `step` is the effect of a firing below the levels that it touches: none on a set, and adding one to each
 * distance of an MTMDD. Saturations that share a kernel must share their relation and step.
 */
export function createSaturation(context: Context, step: (node: Node) => Node) {
  const { kernel, relation, unpacked } = context;
  const { level: levelOf, first, end, localAt, childAt } = kernel.store;
  const { find, put, resultAt } = kernel.memo;
  const { level: topOf, row, targetAt, restAt } = relation;
  const { begin, add, child, finish } = unpacked;
  let held: readonly Node[] = [];

  const explore = createFixpoint(
    context,
    () => held,
    (from, to, rest) => add(to, fire(child(from), rest)),
  );

  function fixpoint(level: number, base: number): Node {
    explore(level, base);
    return finish(level, base);
  }

  /** Returns the saturated image of a saturated node. */
  function fire(node: Node, event: RelationNode): Node {
    if (event === IDENTITY) return step(node);
    const known = find(node, event);
    if (known !== ABSENT) return resultAt(known);
    const level = levelOf(node);
    const isTouched = topOf(event) === level;
    const base = begin();
    // A collection moves the edges, so they are addressed by their offset from the first.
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

  /**
   * Returns all states that can be reached from `initial`. It may collect garbage, and keeps only its
   * operands and its result.
   */
  return (initial: Node, kept: readonly Node[] = []): Node => {
    held = [initial, ...kept];
    return saturate(initial);
  };
}
