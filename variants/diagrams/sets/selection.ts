/** Selects sets by their size, or by the sets that contain them. `subsumption.ts` looks the other way. */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import { createCofactors, EMPTY_SET, MAXIMAL, NO_SETS, NOT_SUBSETS, OF_SIZE } from './context.ts';
import type { SetForest } from './set-forest.ts';

export interface Selection {
  /** The sets of `f` that no set of `g` contains. */
  readonly notSubsets: (f: Edge, g: Edge) => Edge;
  /** The sets that no other contains. */
  readonly maximal: (f: Edge) => Edge;
  /** The sets with exactly `size` elements. */
  readonly ofSize: (f: Edge, size: number) => Edge;
  /** Tests whether `f` has the set of these elements, which are distinct and may come in any order. */
  readonly has: (f: Edge, elements: readonly number[]) => boolean;
}

export function createSelection({ store, cache, node, intersection }: SetForest): Selection {
  const { label: top, low, high } = store;
  const { find, put } = cache;
  const { holding, lacking } = createCofactors(store);

  function notSubsets(f: Edge, g: Edge): Edge {
    if (g === NO_SETS) return f;
    if (top(f) === 0 || f === g) return NO_SETS;
    const known = find(NOT_SUBSETS, f, g);
    if (known !== NO_EDGE) return known;
    const element = Math.max(top(f), top(g));
    const [fLow, gHigh] = [lacking(f, element), holding(g, element)];
    const without = intersection(notSubsets(fLow, lacking(g, element)), notSubsets(fLow, gHigh));
    return put(NOT_SUBSETS, f, g, node(element, without, notSubsets(holding(f, element), gHigh)));
  }

  function maximal(f: Edge): Edge {
    if (top(f) === 0) return f;
    const known = find(MAXIMAL, f, NO_EDGE);
    if (known !== NO_EDGE) return known;
    const withTop = maximal(high(f));
    return put(MAXIMAL, f, NO_EDGE, node(top(f), notSubsets(maximal(low(f)), withTop), withTop));
  }

  function ofSize(f: Edge, size: number): Edge {
    if (size < 0) return NO_SETS;
    if (top(f) === 0) return size === 0 ? f : NO_SETS;
    const known = find(OF_SIZE, f, size);
    if (known !== NO_EDGE) return known;
    return put(OF_SIZE, f, size, node(top(f), ofSize(low(f), size), ofSize(high(f), size - 1)));
  }

  function has(root: Edge, elements: readonly number[]): boolean {
    let f = root;
    for (const element of elements.toSorted((a, b) => b - a)) {
      while (top(f) > element) f = low(f);
      f = holding(f, element);
    }
    while (top(f) > 0) f = low(f);
    return f === EMPTY_SET;
  }

  return { notSubsets, maximal, ofSize, has };
}
