/**
 * The algebra of families of sets (Minato, "Zero-Suppressed BDDs for Set Manipulation in Combinatorial
 * Problems"). Each operation splits its operands on their top element and caches its result.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import {
  ABSTRACT,
  AVOIDING,
  CONTAINING,
  type Context,
  DIFFERENCE,
  EMPTY_SET,
  INTERSECTION,
  NO_SETS,
  PRODUCT,
  UNION,
} from './context.ts';

export interface Algebra {
  readonly union: (f: Edge, g: Edge) => Edge;
  readonly intersection: (f: Edge, g: Edge) => Edge;
  readonly difference: (f: Edge, g: Edge) => Edge;
  /** Every union of a set of `f` with a set of `g`. */
  readonly product: (f: Edge, g: Edge) => Edge;
  /** The sets that hold `element`, each with it removed. */
  readonly containing: (f: Edge, element: number) => Edge;
  /** The sets that share no element with `set`, a family of one set. */
  readonly avoiding: (f: Edge, set: Edge) => Edge;
  /** Existential abstraction: removes the elements of `set`, a family of one set, from every set. */
  readonly abstract: (f: Edge, set: Edge) => Edge;
}

export function createAlgebra({ store, cache, node }: Context): Algebra {
  const { label: top, low, high } = store;
  const { find, put } = cache;

  function union(f: Edge, g: Edge): Edge {
    if (f === NO_SETS || f === g) return g;
    if (g === NO_SETS) return f;
    if (top(f) < top(g) || (top(f) === top(g) && f < g)) return union(g, f);
    const known = find(UNION, f, g);
    if (known !== NO_EDGE) return known;
    const result =
      top(f) > top(g)
        ? node(top(f), union(low(f), g), high(f))
        : node(top(f), union(low(f), low(g)), union(high(f), high(g)));
    return put(UNION, f, g, result);
  }

  function intersection(f: Edge, g: Edge): Edge {
    if (f === NO_SETS || g === NO_SETS) return NO_SETS;
    if (f === g) return f;
    if (top(f) < top(g) || (top(f) === top(g) && f < g)) return intersection(g, f);
    const known = find(INTERSECTION, f, g);
    if (known !== NO_EDGE) return known;
    const result =
      top(f) > top(g)
        ? intersection(low(f), g)
        : node(top(f), intersection(low(f), low(g)), intersection(high(f), high(g)));
    return put(INTERSECTION, f, g, result);
  }

  function difference(f: Edge, g: Edge): Edge {
    while (top(g) > top(f)) g = low(g);
    if (f === NO_SETS || f === g) return NO_SETS;
    if (g === NO_SETS) return f;
    const known = find(DIFFERENCE, f, g);
    if (known !== NO_EDGE) return known;
    const result =
      top(f) > top(g)
        ? node(top(f), difference(low(f), g), high(f))
        : node(top(f), difference(low(f), low(g)), difference(high(f), high(g)));
    return put(DIFFERENCE, f, g, result);
  }

  function product(f: Edge, g: Edge): Edge {
    if (f === NO_SETS || g === EMPTY_SET) return f;
    if (g === NO_SETS || f === EMPTY_SET) return g;
    if (top(f) < top(g) || (top(f) === top(g) && f < g)) return product(g, f);
    const known = find(PRODUCT, f, g);
    if (known !== NO_EDGE) return known;
    if (top(f) > top(g)) return put(PRODUCT, f, g, node(top(f), product(low(f), g), product(high(f), g)));
    const holding = union(product(high(f), union(low(g), high(g))), product(low(f), high(g)));
    return put(PRODUCT, f, g, node(top(f), product(low(f), low(g)), holding));
  }

  function containing(f: Edge, element: number): Edge {
    if (top(f) <= element) return top(f) === element ? high(f) : NO_SETS;
    const known = find(CONTAINING, f, element);
    if (known !== NO_EDGE) return known;
    return put(
      CONTAINING,
      f,
      element,
      node(top(f), containing(low(f), element), containing(high(f), element)),
    );
  }

  function avoiding(f: Edge, set: Edge): Edge {
    if (top(f) === 0) return f;
    while (top(set) > top(f)) set = high(set);
    if (set === EMPTY_SET) return f;
    if (top(set) === top(f)) return avoiding(low(f), high(set));
    const known = find(AVOIDING, f, set);
    if (known !== NO_EDGE) return known;
    return put(AVOIDING, f, set, node(top(f), avoiding(low(f), set), avoiding(high(f), set)));
  }

  function abstract(f: Edge, set: Edge): Edge {
    if (top(f) === 0) return f;
    while (top(set) > top(f)) set = high(set);
    if (set === EMPTY_SET) return f;
    const known = find(ABSTRACT, f, set);
    if (known !== NO_EDGE) return known;
    const lacking = abstract(low(f), set);
    const holding = abstract(high(f), set);
    return put(
      ABSTRACT,
      f,
      set,
      top(set) === top(f) ? union(lacking, holding) : node(top(f), lacking, holding),
    );
  }

  return { union, intersection, difference, product, containing, avoiding, abstract };
}
