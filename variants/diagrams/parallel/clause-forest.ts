/**
 * The operations of variable elimination on the parallel kernel (van Dijk, Ehlers and Biere, "Revisiting
 * Decision Diagrams for SAT", sections 4 and 5). They are the recursions of `../sets/`, which says
 * what each computes, with their independent calls spawned as tasks.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import { type ClauseForest, extendToClauseForest } from '../sets/clause-forest.ts';
import {
  AVOIDING,
  CONTAINING,
  createCofactors,
  DISTRIBUTE,
  EMPTY_SET,
  MINIMAL,
  MINIMAL_UNION,
  NO_SETS,
  SUBSUMED_DIFFERENCE,
} from '../sets/context.ts';
import { createSetForestOnKernel } from '../sets/set-forest.ts';
import { createSizeTest } from '../sets/subsumption.ts';
import {
  terminalDistribute,
  terminalMinimalUnion,
  terminalSubsumedDifference,
} from '../sets/terminal-cases.ts';
import type { ParallelKernel } from './kernel.ts';

export function parallelClauseForest(kernel: ParallelKernel, variables: number): ClauseForest {
  const sets = createSetForestOnKernel(kernel);
  const { node } = sets;
  const { label: top, low, high } = kernel.store;
  const { find, put } = kernel.cache;
  const { define, spawn, join, reclaim, stolenResult } = kernel.scheduler;
  const cannotSubsume = createSizeTest(sets);
  const { holding, lacking } = createCofactors(kernel.store);

  function containing(f: Edge, element: number): Edge {
    if (top(f) <= element) return holding(f, element);
    const known = find(CONTAINING, f, element);
    if (known !== NO_EDGE) return known;
    spawn(CONTAINING, high(f), element, 0);
    return put(CONTAINING, f, element, node(top(f), containing(low(f), element), join()));
  }

  function avoiding(f: Edge, set: Edge): Edge {
    if (top(f) === 0) return f;
    while (top(set) > top(f)) set = high(set);
    if (set === EMPTY_SET) return f;
    if (top(set) === top(f)) return avoiding(low(f), high(set));
    const known = find(AVOIDING, f, set);
    if (known !== NO_EDGE) return known;
    spawn(AVOIDING, high(f), set, 0);
    return put(AVOIDING, f, set, node(top(f), avoiding(low(f), set), join()));
  }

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
    const branches = isShared && gLow !== NO_SETS && low(f) !== NO_SETS;
    if (branches && cannotSubsume(g, f)) return f;
    spawn(SUBSUMED_DIFFERENCE, low(f), gLow, 0);
    const kept = subsumedDifference(isShared ? subsumedDifference(high(f), high(g)) : high(f), gLow);
    const rest = reclaim() ? subsumedDifference(low(f), gLow) : stolenResult();
    const isWhole = rest === low(f) && kept === high(f);
    return put(SUBSUMED_DIFFERENCE, f, g, isWhole ? f : node(element, rest, kept));
  }

  function minimal(f: Edge): Edge {
    if (top(f) === 0) return f;
    if (low(f) === high(f)) return minimal(low(f));
    const known = find(MINIMAL, f, NO_EDGE);
    if (known !== NO_EDGE) return known;
    spawn(MINIMAL, high(f), 0, 0);
    const rest = minimal(low(f));
    return put(MINIMAL, f, NO_EDGE, node(top(f), rest, subsumedDifference(join(), rest)));
  }

  function minimalUnion(f: Edge, g: Edge): Edge {
    const terminal = terminalMinimalUnion(f, g);
    if (terminal !== NO_EDGE) return terminal;
    if (top(f) < top(g) || (top(f) === top(g) && f < g)) return minimalUnion(g, f);
    const known = find(MINIMAL_UNION, f, g);
    if (known !== NO_EDGE) return known;
    const element = top(f);
    const gLow = lacking(g, element);
    spawn(MINIMAL_UNION, low(f), gLow, 0);
    let kept = subsumedDifference(high(f), gLow);
    if (top(g) === element) kept = minimalUnion(kept, subsumedDifference(high(g), low(f)));
    const rest = reclaim() ? minimalUnion(low(f), gLow) : stolenResult();
    return put(MINIMAL_UNION, f, g, node(element, rest, kept));
  }

  function distribute(f: Edge, g: Edge): Edge {
    const terminal = terminalDistribute(f, g);
    if (terminal !== NO_EDGE) return terminal;
    if (f > g) return distribute(g, f);
    const known = find(DISTRIBUTE, f, g);
    if (known !== NO_EDGE) return known;

    const positive = (Math.max(top(f), top(g)) + 1) & ~1;
    const negative = positive - 1;
    const fRest = lacking(f, positive);
    const gRest = lacking(g, positive);
    const fNeither = lacking(fRest, negative);
    const gNeither = lacking(gRest, negative);
    spawnSharing(holding(f, positive), holding(g, positive), fNeither, gNeither);
    spawnSharing(holding(fRest, negative), holding(gRest, negative), fNeither, gNeither);
    const neither = distribute(fNeither, gNeither);
    const withNegative = joinSharing(neither);
    return put(DISTRIBUTE, f, g, node(positive, node(negative, neither, withNegative), joinSharing(neither)));
  }

  /** Spawns the disjunctions that get one literal from `f`, from `g` or from both. */
  function spawnSharing(f: Edge, g: Edge, fNeither: Edge, gNeither: Edge): void {
    spawn(DISTRIBUTE, f, g, 0);
    spawn(DISTRIBUTE, fNeither, g, 0);
    spawn(DISTRIBUTE, f, gNeither, 0);
  }

  function joinSharing(neither: Edge): Edge {
    const fromOne = minimalUnion(join(), join());
    return subsumedDifference(minimalUnion(join(), fromOne), neither);
  }

  define(CONTAINING, containing);
  define(AVOIDING, avoiding);
  define(SUBSUMED_DIFFERENCE, subsumedDifference);
  define(MINIMAL, minimal);
  define(MINIMAL_UNION, minimalUnion);
  define(DISTRIBUTE, distribute);
  return {
    ...extendToClauseForest(
      { ...sets, containing, avoiding, subsumedDifference, minimal, minimalUnion },
      variables,
    ),
    distribute,
    resolve: ({ positive, negative, neither }) => minimalUnion(neither, distribute(positive, negative)),
  };
}
