/**
 * The explicit CTL algorithms of Ciardo, Zhao and Jin, "Ten Years of Saturation", Fig. 15, on the stored
 * reachability graph. EG finds the strongly connected components.
 */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import type { PetriNet } from '../../../problems/petri-net.ts';
import { findComponents, type Flags, reverseGraph, searchFrom } from '../directed-graph.ts';
import { walk } from '../explicit.ts';
import { createTokenGame } from '../token-game.ts';
import type { Model } from './labelling.ts';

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

  function until(within: Flags, goal: Flags): Flags {
    const found: number[] = [];
    for (let index = 0; index < size; index++) if (goal[index] === 1) found.push(index);
    const result = new Uint8Array(size);
    const open = where((index) => within[index] > goal[index]);
    for (const index of searchFrom(backward, found, open)) result[index] = 1;
    return result;
  }

  function always(within: Flags, fair: Flags = within): Flags {
    const cycling = new Uint8Array(size);
    for (const component of findComponents(forward, backward, within)) {
      const root = component[0];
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
