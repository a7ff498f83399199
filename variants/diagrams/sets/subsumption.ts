/**
 * Families in which no set contains another (Chatalic and Simon's operators, as given by van Dijk,
 * Ehlers and Biere, "Revisiting Decision Diagrams for SAT"). A set subsumes its supersets. Under a
 * node only the low sets can subsume the high ones, since those hold an element that the low lack.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import {
  type Context,
  EMPTY_SET,
  HITTING_SETS,
  LARGEST,
  MINIMAL,
  MINIMAL_ABSTRACT,
  MINIMAL_UNION,
  NO_SETS,
  SMALLEST,
  SUBSUMED_DIFFERENCE,
} from './context.ts';
import { terminalMinimalUnion, terminalSubsumedDifference } from './terminal-cases.ts';

export interface Subsumption {
  /** The sets of `f` that no set of `g` subsumes. */
  readonly subsumedDifference: (f: Edge, g: Edge) => Edge;
  /** Subsumption removal: the sets that no other subsumes. */
  readonly minimal: (f: Edge) => Edge;
  /** The subsumption-free union of two subsumption-free families. */
  readonly minimalUnion: (f: Edge, g: Edge) => Edge;
  /** The minimal sets of an existential abstraction. `f` is subsumption-free, so nothing below `set` is visited. */
  readonly minimalAbstract: (f: Edge, set: Edge) => Edge;
  /** The minimal sets that share an element with every set of `f`. */
  readonly minimalHittingSets: (f: Edge) => Edge;
}

/** Builds a test of whether every set of `g` is larger than every set of `f`. Neither family may be empty. */
export function createSizeTest({ store, cache }: Context): (g: Edge, f: Edge) => boolean {
  const { low, high } = store;
  const { find, put } = cache;

  /** Returns the size of the smallest, or the largest, set of a non-empty family. */
  function extremeSize(which: typeof SMALLEST | typeof LARGEST, f: Edge): number {
    if (f === EMPTY_SET) return 0;
    const known = find(which, f, NO_EDGE);
    if (known !== NO_EDGE) return known;
    const holding = 1 + extremeSize(which, high(f));
    const lacking = low(f) === NO_SETS ? holding : extremeSize(which, low(f));
    return put(
      which,
      f,
      NO_EDGE,
      which === SMALLEST ? Math.min(lacking, holding) : Math.max(lacking, holding),
    );
  }

  return (g, f) => extremeSize(SMALLEST, g) > extremeSize(LARGEST, f);
}

export function createSubsumption(context: Context): Subsumption {
  const { store, cache, node } = context;
  const { label: top, low, high } = store;
  const { find, put } = cache;
  const cannotSubsume = createSizeTest(context);

  function subsumedDifference(f: Edge, g: Edge): Edge {
    if (f === NO_SETS) return NO_SETS;
    const element = top(f);
    while (top(g) > element) g = low(g);
    const terminal = terminalSubsumedDifference(f, g);
    if (terminal !== NO_EDGE) return terminal;
    const known = find(SUBSUMED_DIFFERENCE, f, g);
    if (known !== NO_EDGE) return known;
    const isShared = top(g) === element;
    const gLow = isShared ? low(g) : g;
    // Without this test, layers of equal-sized sets would be compared node by node for no result.
    const branches = isShared && gLow !== NO_SETS && low(f) !== NO_SETS;
    if (branches && cannotSubsume(g, f)) return f;
    const holding = subsumedDifference(isShared ? subsumedDifference(high(f), high(g)) : high(f), gLow);
    const lacking = subsumedDifference(low(f), gLow);
    const isWhole = lacking === low(f) && holding === high(f);
    return put(SUBSUMED_DIFFERENCE, f, g, isWhole ? f : node(element, lacking, holding));
  }

  function minimal(f: Edge): Edge {
    if (top(f) === 0) return f;
    if (low(f) === high(f)) return minimal(low(f));
    const known = find(MINIMAL, f, NO_EDGE);
    if (known !== NO_EDGE) return known;
    const lacking = minimal(low(f));
    return put(MINIMAL, f, NO_EDGE, node(top(f), lacking, subsumedDifference(minimal(high(f)), lacking)));
  }

  function minimalUnion(f: Edge, g: Edge): Edge {
    const terminal = terminalMinimalUnion(f, g);
    if (terminal !== NO_EDGE) return terminal;
    if (top(f) < top(g) || (top(f) === top(g) && f < g)) return minimalUnion(g, f);
    const known = find(MINIMAL_UNION, f, g);
    if (known !== NO_EDGE) return known;
    // The high sets of an operand are already not subsumed by its own low sets.
    const isShared = top(f) === top(g);
    const holding = isShared
      ? minimalUnion(subsumedDifference(high(f), low(g)), subsumedDifference(high(g), low(f)))
      : subsumedDifference(high(f), g);
    return put(MINIMAL_UNION, f, g, node(top(f), minimalUnion(low(f), isShared ? low(g) : g), holding));
  }

  function minimalAbstract(f: Edge, set: Edge): Edge {
    if (top(f) === 0) return f;
    while (top(set) > top(f)) set = high(set);
    if (set === EMPTY_SET) return f;
    const known = find(MINIMAL_ABSTRACT, f, set);
    if (known !== NO_EDGE) return known;
    const lacking = minimalAbstract(low(f), set);
    const holding = minimalAbstract(high(f), set);
    if (top(set) === top(f)) return put(MINIMAL_ABSTRACT, f, set, minimalUnion(lacking, holding));
    // Shrinking the high sets alone cannot make them subsumed.
    const rest = lacking === low(f) ? holding : subsumedDifference(holding, lacking);
    return put(MINIMAL_ABSTRACT, f, set, node(top(f), lacking, rest));
  }

  /** `f` must be subsumption-free. */
  function hittingSets(f: Edge): Edge {
    if (top(f) === 0) return f === NO_SETS ? EMPTY_SET : NO_SETS;
    const known = find(HITTING_SETS, f, NO_EDGE);
    if (known !== NO_EDGE) return known;
    const lacking = hittingSets(minimalUnion(low(f), high(f)));
    return put(
      HITTING_SETS,
      f,
      NO_EDGE,
      node(top(f), lacking, subsumedDifference(hittingSets(low(f)), lacking)),
    );
  }

  return {
    subsumedDifference,
    minimal,
    minimalUnion,
    minimalAbstract,
    minimalHittingSets: (f) => hittingSets(minimal(f)),
  };
}
