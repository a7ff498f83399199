/**
 * Unpacked nodes of an EV+MDD. An edge has a value beside its child, and a node is normalized before it is
 * stored: its least value moves to the edge into it.
 */
import type { EvPlus } from '../sets/evplus.ts';
import type { EdgeValues, Value } from '../store/edge-values.ts';
import { EMPTY, type Node, VALUED } from '../store/multiway-store.ts';
import type { Context } from './context.ts';
import { ENTRY, NO_LOCAL, type RelationNode } from './relation.ts';

/** Truncates the edge (`value`, `node`). Returns a node with the same least value, or EMPTY. */
export type Truncate = (value: Value, node: Node) => Node;

/** Returns the image of a node under an event, and leaves the value of the edge into it in `carried`. */
export type Fire = (node: Node, event: RelationNode) => Node;

export function createValuedNodes(
  { kernel, relation, unpacked }: Context,
  { plus, minus, isLess }: EdgeValues,
  { minimum }: EvPlus,
  truncate: Truncate = (_, node) => node,
) {
  const { memo } = kernel;
  const { level: levelOf, first, end, localAt, childAt, valueAt, open, pushValued, close } = kernel.store;
  const { level: topOf, row, targetAt, restAt } = relation;
  const { begin, child, set } = unpacked;
  /** The values of the edges under construction. */
  const values = new Int32Array(unpacked.capacity);
  /** Its one entry is the value of the edge into the node that was last returned. */
  const carried = new Int32Array(1);

  /**
   * Replaces the edge of `local` by its minimum with the edge (`value` + carried, `whole`), and returns
   * whether it changed.
   */
  function lower(local: number, value: Value, whole: Node): boolean {
    if (whole === EMPTY) return false;
    const offered = plus(value, carried[0]);
    const node = truncate(offered, whole);
    if (node === EMPTY) return false;
    const before = child(local);
    const lowest = before === EMPTY ? node : minimum(values[local], before, offered, node);
    if (before === EMPTY || isLess(offered, values[local])) values[local] = offered;
    else if (lowest === before) return false;
    set(local, lowest);
    return true;
  }

  /** Lowers the edges of the node under construction by the image of `node` under `event`. */
  function lowerByImage(node: Node, event: RelationNode, fire: Fire): void {
    const isTouched = topOf(event) === levelOf(node);
    // A collection moves the edges, so they are addressed by their offset from the first.
    for (let offset = 0, length = end(node) - first(node); offset < length; offset += VALUED) {
      const at = first(node) + offset;
      const from = localAt(at);
      const below = childAt(at);
      const value = valueAt(at);
      if (isTouched) {
        for (let entry = row(event, from); targetAt(entry) !== NO_LOCAL; entry += ENTRY)
          lower(targetAt(entry), value, fire(below, restAt(entry)));
      } else lower(from, value, fire(below, event));
    }
  }

  /** Subtracts the least value from all edges, and returns it. */
  function normalize(base: number): Value {
    let least = values[unpacked.localAt(base)];
    for (let at = base; at < begin(); at++) {
      if (isLess(values[unpacked.localAt(at)], least)) least = values[unpacked.localAt(at)];
    }
    for (let at = base; at < begin(); at++) {
      const local = unpacked.localAt(at);
      values[local] = minus(values[local], least);
    }
    return least;
  }

  /** Normalizes the node under construction, lets `explore` lower its edges, and stores it. */
  function finish(level: number, base: number, explore?: (level: number, base: number) => void): Node {
    if (begin() === base) return EMPTY;
    const least = normalize(base);
    explore?.(level, base);
    unpacked.sort(base);
    const draft = open();
    for (let at = base; at < begin(); at++) {
      const local = unpacked.localAt(at);
      pushValued(local, child(local), values[local]);
    }
    unpacked.drop(base);
    carried[0] = least;
    return close(level, draft, VALUED);
  }

  /** Returns the result at a position of the firing memo, with its value in `carried`. */
  function recall(position: number): Node {
    carried[0] = memo.valueAt(position);
    return memo.resultAt(position);
  }

  return { values, carried, lower, lowerByImage, finish, recall };
}
