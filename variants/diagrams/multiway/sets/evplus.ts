/**
 * EV+MDDs (Ciardo and Siminiceanu, "Using Edge-Valued Decision Diagrams for Symbolic Generation of
 * Shortest Paths", section 3). The value of a state is the sum along its path, and infinite if it has
 * none. Every node has an edge of value 0, so it stands for a function whose least value is 0, and is
 * shared by all functions that differ from that by a constant.
 */
import { NO_EDGE } from '../../../kernel/edge.ts';
import { GREATEST, MINIMUM, TO_PLAIN, TO_VALUED, TRUNCATE } from '../store/cache-tags.ts';
import type { EdgeValues, Value } from '../store/edge-values.ts';
import type { MultiwayKernel } from '../store/kernel.ts';
import { EMPTY, type Node, PLAIN, VALUED } from '../store/multiway-store.ts';

export type EvPlus = ReturnType<typeof createEvPlus>;

/** A minimum drops each edge that it would raise to a value for which `isCut` holds. */
export function createEvPlus(
  { store, cache }: MultiwayKernel,
  { plus, minus, isLess }: EdgeValues,
  isCut?: (value: Value) => boolean,
) {
  const { level, first, end, localAt, childAt, valueAt, open, push, pushValued, close } = store;
  const { find, put, findWide, putWide } = cache;

  /** The paper's UnionMin. The edge into the node that it returns has the lesser of the two values. */
  function minimum(leftValue: Value, left: Node, rightValue: Value, right: Node): Node {
    if (left === right) return left;
    return isLess(rightValue, leftValue) || (leftValue === rightValue && right < left)
      ? merge(right, left, minus(leftValue, rightValue))
      : merge(left, right, minus(rightValue, leftValue));
  }

  /** Returns the minimum of `low` and of `high` plus `excess`. */
  function merge(low: Node, high: Node, excess: Value): Node {
    const known = findWide(MINIMUM, low, high, excess);
    if (known !== NO_EDGE) return known;
    const lowEnd = end(low);
    const highEnd = end(high);
    const base = open();
    for (let mine = first(low), theirs = first(high); mine < lowEnd || theirs < highEnd;) {
      if (theirs === highEnd || (mine < lowEnd && localAt(mine) < localAt(theirs))) {
        pushValued(localAt(mine), childAt(mine), valueAt(mine));
        mine += VALUED;
        continue;
      }
      const raised = plus(valueAt(theirs), excess);
      if (mine < lowEnd && localAt(mine) === localAt(theirs)) {
        const value = valueAt(mine);
        const child = minimum(value, childAt(mine), raised, childAt(theirs));
        pushValued(localAt(mine), child, isLess(raised, value) ? raised : value);
        mine += VALUED;
      } else if (isCut?.(raised) !== true) pushValued(localAt(theirs), childAt(theirs), raised);
      theirs += VALUED;
    }
    return putWide(MINIMUM, low, high, excess, close(level(low), base, VALUED));
  }

  /** Returns the function that is 0 on `set` and infinite elsewhere. */
  function zeroOn(set: Node): Node {
    if (level(set) === 0) return set;
    const known = find(TO_VALUED, set, 0);
    if (known !== NO_EDGE) return known;
    const base = open();
    for (let at = first(set); at < end(set); at += PLAIN) pushValued(localAt(at), zeroOn(childAt(at)), 0);
    return put(TO_VALUED, set, 0, close(level(set), base, VALUED));
  }

  /** Returns the set of the states whose value is finite. */
  function support(node: Node): Node {
    if (level(node) === 0) return node;
    const known = find(TO_PLAIN, node, 0);
    if (known !== NO_EDGE) return known;
    const base = open();
    for (let at = first(node); at < end(node); at += VALUED) push(localAt(at), support(childAt(at)));
    return put(TO_PLAIN, node, 0, close(level(node), base, PLAIN));
  }

  function greatest(node: Node): Value {
    if (level(node) === 0) return 0;
    // The cache holds the code of a value. Negative codes are stored minus one, so that none equals NO_EDGE.
    const known = find(GREATEST, node, 0);
    if (known !== NO_EDGE) return known < 0 ? known + 1 : known;
    let max: Value = 0;
    for (let at = first(node); at < end(node); at += VALUED) {
      const sum = plus(valueAt(at), greatest(childAt(at)));
      if (isLess(max, sum)) max = sum;
    }
    put(GREATEST, node, 0, max < 0 ? max - 1 : max);
    return max;
  }

  /** Makes `node` infinite wherever its value is above `max`. */
  function truncate(node: Node, max: Value): Node {
    if (!isLess(max, greatest(node))) return node;
    const known = find(TRUNCATE, node, max);
    if (known !== NO_EDGE) return known;
    const base = open();
    for (let at = first(node); at < end(node); at += VALUED) {
      const value = valueAt(at);
      if (!isLess(max, value)) pushValued(localAt(at), truncate(childAt(at), minus(max, value)), value);
    }
    return put(TRUNCATE, node, max, close(level(node), base, VALUED));
  }

  return {
    minimum,
    truncate,
    support,
    zeroOn,
    /** Lowers `node` to `value` on the states of `set`. */
    lower: (node: Node, set: Node, value: Value): Node =>
      set === EMPTY ? node : minimum(0, node, value, zeroOn(set)),
  };
}
