/**
 * Weak division and the change of an element (Minato, "Zero-Suppressed BDDs and Their Applications"), which
 * complete the algebra in `algebra.ts`.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import { CHANGE, EMPTY_SET, NO_SETS, QUOTIENT } from './context.ts';
import type { SetForest } from './set-forest.ts';

export interface Division {
  /** The sets that are disjoint from each set of `g`, and form a set of `f` with each. `g` must not be empty. */
  readonly quotient: (f: Edge, g: Edge) => Edge;
  /** The sets of `f` that are not in the product of `g` and the quotient. */
  readonly remainder: (f: Edge, g: Edge) => Edge;
  /** Removes `element` from the sets that hold it, and adds it to the others. */
  readonly change: (f: Edge, element: number) => Edge;
}

export function createDivision(forest: SetForest): Division {
  const { node, intersection, difference, product } = forest;
  const { label: top, low, high } = forest.store;
  const { find, put } = forest.cache;

  function quotient(f: Edge, g: Edge): Edge {
    if (g === EMPTY_SET) return f;
    if (top(f) < top(g)) return NO_SETS;
    if (f === g) return EMPTY_SET;
    const known = find(QUOTIENT, f, g);
    if (known !== NO_EDGE) return known;
    if (top(f) > top(g)) return put(QUOTIENT, f, g, node(top(f), quotient(low(f), g), quotient(high(f), g)));
    const holding = quotient(high(f), high(g));
    const isFinal = holding === NO_SETS || low(g) === NO_SETS;
    return put(QUOTIENT, f, g, isFinal ? holding : intersection(holding, quotient(low(f), low(g))));
  }

  function change(f: Edge, element: number): Edge {
    if (top(f) < element) return node(element, NO_SETS, f);
    if (top(f) === element) return node(element, high(f), low(f));
    const known = find(CHANGE, f, element);
    if (known !== NO_EDGE) return known;
    return put(CHANGE, f, element, node(top(f), change(low(f), element), change(high(f), element)));
  }

  return { quotient, remainder: (f, g) => difference(f, product(g, quotient(f, g))), change };
}
