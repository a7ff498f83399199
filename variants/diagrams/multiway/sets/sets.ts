/**
 * Sets of states as MDDs in the sparse form (Ciardo, Zhao and Jin, "Ten Years of Saturation", section
 * 2.4). No level is skipped, and a node lists only the local states that lead somewhere, so the
 * diagram is canonical without any knowledge of how many local states there will be.
 *
 * An MTMDD is such a set whose paths end in terminals with values, and takes the same operations:
 * `union` keeps the lesser value of a state, and the other two keep that of the left operand.
 */
import { NO_EDGE } from '../../../kernel/edge.ts';
import { DIFFERENCE, INTERSECTION, UNION } from '../store/cache-tags.ts';
import type { MultiwayKernel } from '../store/kernel.ts';
import { EMPTY, type Node, ONE, PLAIN } from '../store/multiway-store.ts';

/** A local state for each level, starting with level 1. */
export type State = readonly number[];

export type Sets = ReturnType<typeof createSets>;

export function createSets({ store, cache }: MultiwayKernel) {
  const { level, first, end, localAt, childAt, open, push, close } = store;
  const { find, put } = cache;

  function union(left: Node, right: Node): Node {
    if (left === right || right === EMPTY) return left;
    if (left === EMPTY) return right;
    return left < right ? merge(left, right) : merge(right, left);
  }

  function merge(left: Node, right: Node): Node {
    const known = find(UNION, left, right);
    if (known !== NO_EDGE) return known;
    let mine = first(left);
    let theirs = first(right);
    if (level(left) === 0) return localAt(mine) < localAt(theirs) ? left : right;
    const myEnd = end(left);
    const theirEnd = end(right);
    const base = open();
    while (mine < myEnd && theirs < theirEnd) {
      const local = localAt(mine);
      const other = localAt(theirs);
      if (local === other) push(local, union(childAt(mine), childAt(theirs)));
      else if (local < other) push(local, childAt(mine));
      else push(other, childAt(theirs));
      if (local <= other) mine += PLAIN;
      if (other <= local) theirs += PLAIN;
    }
    for (; mine < myEnd; mine += PLAIN) push(localAt(mine), childAt(mine));
    for (; theirs < theirEnd; theirs += PLAIN) push(localAt(theirs), childAt(theirs));
    return put(UNION, left, right, close(level(left), base, PLAIN));
  }

  /** Returns the states of `left` that are in `right`, or those that are not. */
  function filter(tag: typeof INTERSECTION | typeof DIFFERENCE, left: Node, right: Node): Node {
    if (left === EMPTY || right === EMPTY) return tag === DIFFERENCE ? left : EMPTY;
    if (left === right || level(left) === 0) return tag === DIFFERENCE ? EMPTY : left;
    const known = find(tag, left, right);
    if (known !== NO_EDGE) return known;
    const theirEnd = end(right);
    const base = open();
    for (let mine = first(left), theirs = first(right), myEnd = end(left); mine < myEnd; mine += PLAIN) {
      const local = localAt(mine);
      while (theirs < theirEnd && localAt(theirs) < local) theirs += PLAIN;
      const other = theirs < theirEnd && localAt(theirs) === local ? childAt(theirs) : EMPTY;
      const child = filter(tag, childAt(mine), other);
      if (child !== EMPTY) push(local, child);
    }
    return put(tag, left, right, close(level(left), base, PLAIN));
  }

  return {
    union,
    intersection: (left: Node, right: Node): Node => filter(INTERSECTION, left, right),
    difference: (left: Node, right: Node): Node => filter(DIFFERENCE, left, right),
    singleton: (state: State): Node =>
      state.reduce((below, local, at) => {
        const base = open();
        push(local, below);
        return close(at + 1, base, PLAIN);
      }, ONE),
  };
}
