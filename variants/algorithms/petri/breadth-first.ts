/**
 * The four ways to iterate to the reachable set in Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig.
 * 8. A round fires every event, on the frontier or on all that is known. With chaining an event also sees
 * what those before it found in the same round; events fire in ascending order of their top level.
 */
import { EMPTY, type Node } from '../../diagrams/multiway/store/multiway-store.ts';
import type { SymbolicNet } from './symbolic-net.ts';

export interface Reached {
  readonly reachable: Node;
  /** The number of rounds, including the last one, which finds nothing. Saturation has none. */
  readonly iterations?: number;
}

export type Search = (space: SymbolicNet, initial: Node) => Reached;

function collectIfDue({ kernel }: SymbolicNet, ...roots: Node[]): void {
  if (kernel.collectionIsDue()) kernel.collect(roots);
}

function imageByEvents(space: SymbolicNet, set: Node, known: Node): Node {
  let found = EMPTY;
  for (const event of space.eachEvent()) {
    found = space.sets.union(found, space.image(set, event));
    collectIfDue(space, set, known, found);
  }
  return found;
}

export const bfs: Search = (space, initial) => {
  const { union, difference } = space.sets;
  let [known, iterations] = [initial, 0];
  for (let frontier = initial; frontier !== EMPTY; iterations++) {
    frontier = difference(imageByEvents(space, frontier, known), known);
    known = union(known, frontier);
  }
  return { reachable: known, iterations };
};

export const allBfs: Search = (space, initial) => {
  let [known, iterations] = [initial, 0];
  for (let old = EMPTY; old !== known; iterations++) {
    old = known;
    known = space.sets.union(old, imageByEvents(space, old, old));
  }
  return { reachable: known, iterations };
};

export const chaining: Search = (space, initial) => {
  const { union, difference } = space.sets;
  let [known, iterations] = [initial, 0];
  for (let frontier = initial; frontier !== EMPTY; iterations++) {
    for (const event of space.eachEvent()) {
      frontier = union(frontier, difference(space.image(frontier, event), known));
      collectIfDue(space, frontier, known);
    }
    frontier = difference(frontier, known);
    known = union(known, frontier);
  }
  return { reachable: known, iterations };
};

export const allChaining: Search = (space, initial) => {
  let [known, iterations] = [initial, 0];
  for (let old = EMPTY; old !== known; iterations++) {
    old = known;
    for (const event of space.eachEvent()) {
      known = space.sets.union(known, space.image(known, event));
      collectIfDue(space, old, known);
    }
  }
  return { reachable: known, iterations };
};
