/**
 * The explicit CTL algorithms of Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig. 15, on the stored
 * reachability graph. EG finds the strongly connected components, by Kosaraju's two searches.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import type { PetriNet } from '../../../problems/petri-net.ts';
import { walk } from '../explicit.ts';
import { createTokenGame } from '../token-game.ts';
import type { Model } from './labelling.ts';

/** A flag for each marking. */
type Flags = Uint8Array;

/** The neighbours of a marking are in `others`, from its entry in `starts` up to the next entry. */
interface Adjacency {
  readonly starts: Int32Array;
  readonly others: Int32Array;
}

function reverseGraph({ starts, others }: Adjacency, size: number): Adjacency {
  const edges = starts[size];
  const ends = new Int32Array(size + 1);
  for (let at = 0; at < edges; at++) ends[others[at]]++;
  for (let marking = 1; marking <= size; marking++) ends[marking] += ends[marking - 1];
  const sources = new Int32Array(edges);
  for (let marking = 0; marking < size; marking++) {
    for (let at = starts[marking]; at < starts[marking + 1]; at++) sources[--ends[others[at]]] = marking;
  }
  return { starts: ends, others: sources };
}

/** Returns the markings of `within` in depth-first postorder. */
function postorder({ starts, others }: Adjacency, within: Flags): number[] {
  const order: number[] = [];
  const unseen = within.slice();
  const positions = starts.slice();
  for (let root = 0; root < within.length; root++) {
    if (unseen[root] === 0) continue;
    unseen[root] = 0;
    for (const path = [root]; path.length > 0;) {
      const marking = path[path.length - 1];
      if (positions[marking] === starts[marking + 1]) {
        order.push(marking);
        path.pop();
        continue;
      }
      const other = others[positions[marking]++];
      if (unseen[other] === 1) path.push(other);
      unseen[other] = 0;
    }
  }
  return order;
}

export function explicitModel(net: PetriNet, mostTokens: number) {
  let [starts, others, edges] = [new Int32Array(2), new Int32Array(0), 0];
  const { markings, traceTo } = walk(net, mostTokens, {
    marking(index) {
      (starts = ensureCapacity(starts, index + 2))[index] = edges;
    },
    edge(target) {
      (others = ensureCapacity(others, edges + 1))[edges++] = target;
    },
    keepsOrigins: () => true,
  });
  const size = markings.count();
  starts[size] = edges;
  const forward = { starts, others };
  const backward = reverseGraph(forward, size);
  const { holds } = createTokenGame(net);
  const marking = new Float64Array(net.places.length);

  function where(test: (index: number) => boolean): Flags {
    const flags = new Uint8Array(size);
    for (let index = 0; index < size; index++) flags[index] = test(index) ? 1 : 0;
    return flags;
  }

  /** Extends `found` by the markings of `open` that lead to it through `open`, and takes them out of `open`. */
  function searchBackward(found: number[], open: Flags): number[] {
    for (let next = 0; next < found.length; next++) {
      for (let at = backward.starts[found[next]]; at < backward.starts[found[next] + 1]; at++) {
        const source = backward.others[at];
        if (open[source] === 1) found.push(source);
        open[source] = 0;
      }
    }
    return found;
  }

  function until(within: Flags, goal: Flags): Flags {
    const found: number[] = [];
    for (let index = 0; index < size; index++) if (goal[index] === 1) found.push(index);
    const result = new Uint8Array(size);
    const open = where((index) => within[index] > goal[index]);
    for (const index of searchBackward(found, open)) result[index] = 1;
    return result;
  }

  function always(within: Flags, fair: Flags = within): Flags {
    const open = within.slice();
    const cycling = new Uint8Array(size);
    for (const root of postorder(forward, within).reverse()) {
      if (open[root] === 0) continue;
      open[root] = 0;
      const component = searchBackward([root], open);
      const hasCycle = component.length > 1 || others.subarray(starts[root], starts[root + 1]).includes(root);
      if (hasCycle && component.some((member) => fair[member] === 1)) cycling[root] = 1;
    }
    return until(within, cycling);
  }

  const model: Model<Flags> = {
    atom: (atom) =>
      where((index) => {
        if (atom.type === 'deadlock') return starts[index] === starts[index + 1];
        markings.read(index, marking);
        return holds(atom, marking);
      }),
    not: (set) => where((index) => set[index] === 0),
    and: (left, right) => where((index) => left[index] + right[index] === 2),
    or: (left, right) => where((index) => left[index] + right[index] > 0),
    next: (set) =>
      where((index) => {
        for (let at = starts[index]; at < starts[index + 1]; at++) if (set[others[at]] === 1) return true;
        return false;
      }),
    until,
    always,
    hasInitial: (set) => set[0] === 1,
    count: (set) => BigInt(set.reduce((sum, flag) => sum + flag, 0)),
    traceTo(goal, longest) {
      const trace = traceTo(goal.indexOf(1));
      return trace.length > longest ? undefined : trace;
    },
    release: () => undefined,
  };
  return { model, states: BigInt(size) };
}
