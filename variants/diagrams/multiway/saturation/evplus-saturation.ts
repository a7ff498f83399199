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
import { ENTRY, IDENTITY, NO_LOCAL, type RelationNode } from '../relations/relation.ts';
import type { EvPlus } from '../sets/evplus.ts';
import type { EdgeValues, Value } from '../store/edge-values.ts';
import { ABSENT } from '../store/firing-memo.ts';
import { EMPTY, type Node, VALUED } from '../store/multiway-store.ts';
import { createFixpoint } from './fixpoint.ts';

const SATURATE = IDENTITY;

/** Truncates the edge (`value`, `node`). Returns per node with the same least value, or EMPTY. */
export type Truncate = (value: Value, node: Node) => Node;

export function createEvPlusSaturation(
  context: Context,
  { plus, minus, isLess }: EdgeValues,
  { minimum }: EvPlus,
  truncate: Truncate = (_, node) => node,
) {
  const { kernel, relation, unpacked } = context;
  const { memo } = kernel;
  const { level: levelOf, first, end, localAt, childAt, valueAt, open, pushValued, close } = kernel.store;
  const { level: topOf, row, targetAt, restAt } = relation;
  const { begin, child, set } = unpacked;
  /** The values of the edges under construction. */
  const values = new Int32Array(unpacked.capacity);
  /** The value of the edge into the node that was last returned. */
  let carried: Value = 0;
  let held: readonly Node[] = [];

  /**
   * Replaces the edge of `local` by its minimum with the edge (`value` + carried, `whole`), and returns
   * whether it changed.
   */
  function lower(local: number, value: Value, whole: Node): boolean {
    if (whole === EMPTY) return false;
    const offered = plus(value, carried);
    const node = truncate(offered, whole);
    if (node === EMPTY) return false;
    const before = child(local);
    const lowest = before === EMPTY ? node : minimum(values[local], before, offered, node);
    if (before === EMPTY || isLess(offered, values[local])) values[local] = offered;
    else if (lowest === before) return false;
    set(local, lowest);
    return true;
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

  const explore = createFixpoint(
    context,
    () => held,
    (from, to, rest) => lower(to, plus(values[from], 1), fire(child(from), rest)),
  );

  /** No firing offers the value 0, so a node that is normalized before the firings stays so. */
  function fixpoint(level: number, base: number): Node {
    if (begin() === base) return EMPTY;
    const least = normalize(base);
    explore(level, base);
    unpacked.sort(base);
    const draft = open();
    for (let at = base; at < begin(); at++) {
      const local = unpacked.localAt(at);
      pushValued(local, child(local), values[local]);
    }
    unpacked.drop(base);
    carried = least;
    return close(level, draft, VALUED);
  }

  function recall(position: number): Node {
    carried = memo.valueAt(position);
    return memo.resultAt(position);
  }

  function fire(node: Node, event: RelationNode): Node {
    carried = 0;
    if (event === IDENTITY) return node;
    const known = memo.find(node, event);
    if (known !== ABSENT) return recall(known);
    const level = levelOf(node);
    const isTouched = topOf(event) === level;
    const base = begin();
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
    const result = fixpoint(level, base);
    return memo.put(node, event, result, carried);
  }

  function saturate(node: Node): Node {
    carried = 0;
    if (levelOf(node) === 0) return node;
    const known = memo.find(node, SATURATE);
    if (known !== ABSENT) return recall(known);
    const base = begin();
    for (let offset = 0, length = end(node) - first(node); offset < length; offset += VALUED) {
      const at = first(node) + offset;
      lower(localAt(at), valueAt(at), saturate(childAt(at)));
    }
    return memo.put(node, SATURATE, fixpoint(levelOf(node), base), 0);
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
