/**
 * Distances by saturation on an EV+MDD (Ciardo and Siminiceanu, "Using Edge-Valued Decision Diagrams for
 * Symbolic Generation of Shortest Paths", Fig. 7).
 *
 * It is saturation with the minimum in the place of the union, and one added at the top of each firing. A
 * state may first be reached by a longer path, so its distance falls until no event lowers any. The result
 * of a firing does not depend on the value of the edge into the node, and is remembered without it.
 *
 * Bounded saturation (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 3.5) is the same, with each
 * edge truncated before it is merged.
 */
import type { Context } from '../relations/context.ts';
import { IDENTITY, type RelationNode } from '../relations/relation.ts';
import { createValuedNodes, type Truncate } from '../relations/valued-nodes.ts';
import type { EvPlus } from '../sets/evplus.ts';
import type { EdgeValues } from '../store/edge-values.ts';
import { ABSENT } from '../store/firing-memo.ts';
import { type Node, VALUED } from '../store/multiway-store.ts';
import { createFixpoint } from './fixpoint.ts';

const SATURATE = IDENTITY;

export function createEvPlusSaturation(
  context: Context,
  edgeValues: EdgeValues,
  evplus: EvPlus,
  truncate?: Truncate,
) {
  const { memo, store } = context.kernel;
  const { level: levelOf, first, end, localAt, childAt, valueAt } = store;
  const { begin, child } = context.unpacked;
  const { plus } = edgeValues;
  const { values, carried, lower, lowerByImage, finish, recall } = createValuedNodes(
    context,
    edgeValues,
    evplus,
    truncate,
  );
  let held: readonly Node[] = [];

  /** No firing offers the value 0, so a node that is normalized before the firings stays so. */
  const explore = createFixpoint(
    context,
    () => held,
    (from, to, rest) => lower(to, plus(values[from], 1), fire(child(from), rest)),
  );

  function fire(node: Node, event: RelationNode): Node {
    carried[0] = 0;
    if (event === IDENTITY) return node;
    const known = memo.find(node, event);
    if (known !== ABSENT) return recall(known);
    const base = begin();
    lowerByImage(node, event, fire);
    const result = finish(levelOf(node), base, explore);
    return memo.put(node, event, result, carried[0]);
  }

  function saturate(node: Node): Node {
    carried[0] = 0;
    if (levelOf(node) === 0) return node;
    const known = memo.find(node, SATURATE);
    if (known !== ABSENT) return recall(known);
    const base = begin();
    for (let offset = 0, length = end(node) - first(node); offset < length; offset += VALUED) {
      const at = first(node) + offset;
      lower(localAt(at), valueAt(at), saturate(childAt(at)));
    }
    return memo.put(node, SATURATE, finish(levelOf(node), base, explore), 0);
  }

  /**
   * Returns the distance of each state from those where `start` is finite. It may collect every node
   * except `kept`.
   */
  return (start: Node, kept: readonly Node[] = []): Node => {
    held = [start, ...kept];
    return saturate(start);
  };
}
