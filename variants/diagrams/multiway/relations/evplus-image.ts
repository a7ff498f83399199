/**
 * One breadth-first round on an EV+MDD (Ciardo and Siminiceanu, "Using Edge-Valued Decision Diagrams for
 * Symbolic Generation of Shortest Paths", section 2.3): a state's value falls to one more than the least
 * value of its predecessors.
 */
import type { EvPlus } from '../sets/evplus.ts';
import type { EdgeValues } from '../store/edge-values.ts';
import { ABSENT } from '../store/firing-memo.ts';
import { EMPTY, type Node, VALUED } from '../store/multiway-store.ts';
import type { Context } from './context.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type RelationNode } from './relation.ts';
import { createValuedNodes } from './valued-nodes.ts';

/** The memo stores the successors of a node under the key of firing the identity. */
const SUCCESSORS = IDENTITY;

/** The function that it returns takes distances whose least is 0, and returns those after one more round. */
export function createEvPlusRound(context: Context, edgeValues: EdgeValues, evplus: EvPlus) {
  const { memo, store } = context.kernel;
  const { level: levelOf, first, end, localAt, childAt, valueAt } = store;
  const { row, targetAt, restAt, events } = context.relation;
  const { begin } = context.unpacked;
  const { carried, lower, lowerByImage, finish, recall } = createValuedNodes(context, edgeValues, evplus);

  function image(node: Node, event: RelationNode): Node {
    carried[0] = 0;
    if (event === IDENTITY) return node;
    const known = memo.find(node, event);
    if (known !== ABSENT) return recall(known);
    const base = begin();
    lowerByImage(node, event, image);
    const result = finish(levelOf(node), base);
    return memo.put(node, event, result, carried[0]);
  }

  /** Gives each state the least value of its predecessors, in one descent that fires each event at its top. */
  function successors(node: Node): Node {
    const level = levelOf(node);
    if (level === 0) return EMPTY;
    const known = memo.find(node, SUCCESSORS);
    if (known !== ABSENT) return recall(known);
    const base = begin();
    for (let at = first(node); at < end(node); at += VALUED) {
      lower(localAt(at), valueAt(at), successors(childAt(at)));
      for (const event of events(level)) {
        for (let entry = row(event, localAt(at)); targetAt(entry) !== NO_LOCAL; entry += ENTRY)
          lower(targetAt(entry), valueAt(at), image(childAt(at), restAt(entry)));
      }
    }
    const result = finish(level, base);
    return memo.put(node, SUCCESSORS, result, carried[0]);
  }

  return (distances: Node): Node => {
    const next = successors(distances);
    return next === EMPTY ? distances : evplus.minimum(0, distances, edgeValues.plus(carried[0], 1), next);
  };
}
