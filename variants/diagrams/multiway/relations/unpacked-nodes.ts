/**
 * Unpacked nodes: the nodes under construction, whose edges are added in any order and change many times.
 *
 * Local states are numbered across all levels and an operation has one unpacked node per level, so one
 * array holds the children of them all. The nodes form a stack, with the lowest level on top.
 */
import type { Sets } from '../sets/sets.ts';
import { EMPTY, type MultiwayStore, type Node, PLAIN } from '../store/multiway-store.ts';
import { NO_LOCAL, type Relation } from './relation.ts';

const NOT_WAITING = 0;
const LAST = -1;
const MAX_INSERTION_SORT = 24;

export type UnpackedNodes = ReturnType<typeof createUnpackedNodes>;

export function createUnpackedNodes(
  store: MultiwayStore,
  { union }: Sets,
  { confirm }: Pick<Relation, 'confirm'>,
  locals: number,
) {
  const { open, push, close } = store;
  const children = new Int32Array(locals);
  const present = new Int32Array(locals);
  /**
   * The queue of local states to explore in each node, as a linked list. An entry is the next state plus
   * one.
   */
  const waiting = new Int32Array(locals);
  let top = 0;

  function set(local: number, child: Node): void {
    if (children[local] === EMPTY) {
      confirm(local);
      present[top++] = local;
    }
    children[local] = child;
  }

  function sort(base: number): void {
    let isSorted = true;
    for (let at = base + 1; isSorted && at < top; at++) isSorted = present[at - 1] < present[at];
    if (isSorted) return;
    if (top - base > MAX_INSERTION_SORT) present.subarray(base, top).sort();
    else {
      for (let next = base + 1; next < top; next++) {
        const local = present[next];
        let at = next;
        for (; at > base && present[at - 1] > local; at--) present[at] = present[at - 1];
        present[at] = local;
      }
    }
  }

  function drop(base: number): void {
    while (top > base) children[present[--top]] = EMPTY;
  }

  return {
    /** Every local state is a number below this. */
    capacity: locals,
    /** Begins per node. Its local states are at the positions from the returned one up to the next `begin`. */
    begin: (): number => top,
    localAt: (position: number): number => present[position],
    child: (local: number): Node => children[local],
    set,
    /** Replaces the child of `local` by its union with `addition`, and returns whether that changed it. */
    add: (local: number, addition: Node): boolean => {
      const united = union(children[local], addition);
      if (united === children[local]) return false;
      set(local, united);
      return true;
    },
    sort,
    drop,
    finish: (level: number, base: number): Node => {
      sort(base);
      const draft = open();
      for (let at = base; at < top; at++) push(present[at], children[present[at]]);
      drop(base);
      return close(level, draft, PLAIN);
    },
    /** Appends `local` to the queue that ends in `last`, unless it is already queued. Returns the new end. */
    enqueue: (last: number, local: number): number => {
      if (waiting[local] !== NOT_WAITING) return last;
      if (last !== NO_LOCAL) waiting[last] = local + 1;
      waiting[local] = LAST;
      return local;
    },
    /** Takes `local` from the head of its queue. Returns the new head, or NO_LOCAL. */
    dequeue: (local: number): number => {
      const link = waiting[local];
      waiting[local] = NOT_WAITING;
      return link === LAST ? NO_LOCAL : link - 1;
    },
    /** The nodes that a collection must keep. */
    roots: (): Node[] => Array.from(present.subarray(0, top), (local) => children[local]),
    clear: (): void => {
      for (let at = 0; at < top; at++) waiting[present[at]] = NOT_WAITING;
      drop(0);
    },
  };
}
