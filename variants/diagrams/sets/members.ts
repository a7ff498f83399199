/** Works with the individual sets of a family: building, listing, counting and searching. */
import type { Edge } from '../../kernel/edge.ts';
import { add, CountTable, type ExactCount } from '../../kernel/exact-count.ts';
import { type Context, EMPTY_SET, NO_SETS } from './context.ts';

export interface Members {
  /** The family of one set. Its elements are distinct, and may come in any order. */
  readonly set: (elements: readonly number[]) => Edge;
  /** The family of these sets, built with no garbage. */
  readonly family: (sets: readonly (readonly number[])[]) => Edge;
  /** Yields each set, with its elements in descending order. */
  readonly sets: (f: Edge) => Generator<number[], void>;
  readonly count: (f: Edge) => ExactCount;
  /** The elements that some set holds. */
  readonly elements: (f: Edge) => Set<number>;
  /** Tests whether some set has only allowed elements. */
  readonly hasSetWithin: (f: Edge, isAllowed: (element: number) => boolean) => boolean;
}

/** Compares lexicographically, with a prefix before its extensions. */
export function compareSequences(a: readonly number[], b: readonly number[]): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return a.length - b.length;
}

export function createMembers({ store, node }: Context): Members {
  const { label: top, low, high, index } = store;

  function family(sets: readonly (readonly number[])[]): Edge {
    const sorted = sets.map((set) => set.toSorted((a, b) => b - a)).sort(compareSequences);
    /** The sets from `start` to before `end` agree in their first `depth` elements. */
    function build(start: number, end: number, depth: number): Edge {
      let edge = NO_SETS;
      for (; start < end && sorted[start].length === depth; start++) edge = EMPTY_SET;
      for (let next = start; start < end; start = next) {
        const element = sorted[start][depth];
        while (next < end && sorted[next][depth] === element) next++;
        edge = node(element, edge, build(start, next, depth + 1));
      }
      return edge;
    }
    return build(0, sorted.length, 0);
  }

  function* sets(f: Edge, prefix: number[] = []): Generator<number[], void> {
    for (; top(f) > 0; f = low(f)) yield* sets(high(f), [...prefix, top(f)]);
    if (f === EMPTY_SET) yield prefix;
  }

  function count(root: Edge): ExactCount {
    const counts = new CountTable(store.extent());
    counts.set(index(NO_SETS), 0);
    counts.set(index(EMPTY_SET), 1);
    // A path is as long as the elements are many, so the stack is explicit.
    const path = top(root) === 0 ? [] : [root];
    for (let f = path.at(-1); f !== undefined; f = path.at(-1)) {
      const lacking = counts.get(index(low(f)));
      const holding = counts.get(index(high(f)));
      if (lacking === undefined) path.push(low(f));
      else if (holding === undefined) path.push(high(f));
      else {
        counts.set(index(f), add(lacking, holding));
        path.pop();
      }
    }
    return counts.get(index(root)) ?? 0;
  }

  /** For each node, the stamp of the latest call of `elements` that visited it. */
  let stamps = new Int32Array(0);
  let stamp = 0;

  function elements(root: Edge): Set<number> {
    if (stamps.length < store.extent()) stamps = new Int32Array(2 * store.extent());
    stamp++;
    const found = new Set<number>();
    const pending = [root];
    for (let f = pending.pop(); f !== undefined; f = pending.pop()) {
      for (; top(f) > 0 && stamps[index(f)] !== stamp; f = low(f)) {
        stamps[index(f)] = stamp;
        found.add(top(f));
        pending.push(high(f));
      }
    }
    return found;
  }

  function hasSetWithin(root: Edge, isAllowed: (element: number) => boolean): boolean {
    const visited = new Set<Edge>();
    const pending = [root];
    for (let f = pending.pop(); f !== undefined; f = pending.pop()) {
      for (; top(f) > 0 && !visited.has(f); f = low(f)) {
        visited.add(f);
        if (isAllowed(top(f))) pending.push(high(f));
      }
      if (f === EMPTY_SET) return true;
    }
    return false;
  }

  return {
    set: (members) =>
      members.toSorted((a, b) => a - b).reduce((rest, element) => node(element, NO_SETS, rest), EMPTY_SET),
    family,
    sets: (f) => sets(f),
    count,
    elements,
    hasSetWithin,
  };
}
