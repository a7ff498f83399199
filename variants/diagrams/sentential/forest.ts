/** Sentential diagrams of one kind on one vtree. Every edge here is a function of all variables. */
import { CollectionSchedule } from '../../kernel/collection-schedule.ts';
import type { Edge } from '../../kernel/edge.ts';
import { DEFAULT_MAX_NODES, type KernelOptions } from '../../kernel/kernel.ts';
import { createOperationCache } from '../../kernel/operation-cache.ts';
import { AND, negateResult, type Operator, OR, preservesZero, XOR } from '../../problems/program/operator.ts';
import { createAlgebra, DIFFERENCE } from './apply.ts';
import { countModels, measureExtent } from './measures.ts';
import type { SententialKind } from './rule.ts';
import { createSizeTracker } from './search/size-tracker.ts';
import { createSententialStore, FALSE } from './sentential-store.ts';
import { condition, cube } from './terms.ts';
import { type Shape, variablesUpTo } from './vtrees/shape.ts';
import { Vtree } from './vtrees/vtree.ts';

/** `maxNodes` counts binary nodes, so the store gets the memory of that many. */
const WORDS_PER_BINARY_NODE = 4;
/** An apply takes several steps for each node. */
const CACHE_ENTRIES_PER_BUCKET = 2;

const ONLY_RIGHT: Operator = 0b0010;
const LEFT: Operator = 0b1100;
const RIGHT: Operator = 0b1010;

export type SententialForest = ReturnType<typeof createSententialForest>;

export function createSententialForest(
  kind: SententialKind,
  variables: number,
  shape: Shape,
  { maxNodes = DEFAULT_MAX_NODES }: KernelOptions = {},
) {
  const maxWords = maxNodes * WORDS_PER_BINARY_NODE;
  const cache = createOperationCache();
  const store = createSententialStore(variables, maxWords, (buckets) => {
    cache.growTo(buckets * CACHE_ENTRIES_PER_BUCKET);
  });
  const vtree = new Vtree(variables);
  vtree.reset(shape);
  const algebra = createAlgebra(kind, store, vtree, cache);
  let schedule = new CollectionSchedule();
  /** Nodes differ in size, so a collection is also due once half of the free words are used. */
  let dueWords = maxWords / 2;
  let peakWords = 0;

  const not = (f: Edge): Edge => algebra.not(f, vtree.root);

  function apply(operator: Operator, f: Edge, g: Edge): Edge {
    if (!preservesZero(operator)) return not(apply(negateResult(operator), f, g));
    if ([AND, OR, XOR, DIFFERENCE].includes(operator)) return algebra.apply(operator, f, g);
    if (operator === ONLY_RIGHT) return algebra.apply(DIFFERENCE, g, f);
    return operator === LEFT ? f : operator === RIGHT ? g : FALSE;
  }

  return {
    algebra,
    apply,
    not,
    ite: (f: Edge, g: Edge, h: Edge): Edge => apply(OR, apply(AND, f, g), apply(DIFFERENCE, h, f)),
    cube: (literals: ArrayLike<number>): Edge => cube(algebra, literals),
    clause: (literals: ArrayLike<number>): Edge =>
      not(
        cube(
          algebra,
          Array.from(literals, (literal) => -literal),
        ),
      ),
    minterm(ones: ArrayLike<number>): Edge {
      const literals = variablesUpTo(variables).map((variable) => -variable);
      for (const one of Array.from(ones)) literals[one - 1] = one;
      return cube(algebra, literals);
    },
    condition: (f: Edge, variable: number, value: boolean): Edge => condition(algebra, f, variable, value),
    count: (roots: readonly Edge[]): bigint[] => countModels(algebra, roots),
    /** The number of elements. */
    size: (roots: readonly Edge[]): number => measureExtent(store, roots).elements,
    track: createSizeTracker(store),

    collectionIsDue: (): boolean => store.held() >= schedule.dueAt || store.used() >= dueWords,
    /** Frees all that `roots` do not reach, and returns their new edges. All others become invalid. */
    collect(roots: readonly Edge[]): Edge[] {
      const before = store.held();
      peakWords = Math.max(peakWords, store.used());
      const kept = store.compact(roots);
      cache.clear();
      algebra.rule.forget?.();
      schedule.record(before, store.held());
      dueWords = (store.used() + maxWords) / 2;
      return kept;
    },
    counters: () => ({
      ...schedule.counters(store.held()),
      peakBytes: store.bytesOf(Math.max(peakWords, store.used())),
      cacheMisses: cache.misses(),
    }),
    /** Resets the forest to its initial state, on a vtree over the same variables. */
    clear(next: Shape): void {
      cache.reset();
      store.clear();
      vtree.reset(next);
      algebra.rule.forget?.();
      schedule = new CollectionSchedule();
      dueWords = maxWords / 2;
      peakWords = 0;
    },
  };
}
