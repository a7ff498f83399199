/**
 * Sets of integer vectors as zero-suppressed MDDs (Ciardo, Zhao and Jin, "Ten Years of Saturation",
 * section 4.1). An edge is labelled with an entry, which may be negative, and a level that an edge skips
 * has the entry 0. So a sparse vector takes a node for each entry that it has, and ONE is the zero vector.
 */
import { NO_EDGE } from '../../../kernel/edge.ts';
import {
  COMBINE,
  MINIMAL,
  SUPPORTS,
  WITH_SUPPORTS,
  WITHOUT_SUPERSETS,
  ZERO_SUPPRESSED_UNION,
} from '../store/cache-tags.ts';
import type { MultiwayKernel } from '../store/kernel.ts';
import { EMPTY, type Node, ONE, PLAIN } from '../store/multiway-store.ts';

export type Edge = readonly [entry: number, child: Node];

export const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** `checkEntry` is called with each computed entry, and throws if it does not fit in 32 bits. */
export function createZmdd({ store, cache }: MultiwayKernel, checkEntry: (entry: number) => number) {
  const { level: levelOf, first, end, localAt, childAt, childOf, open, push, close } = store;
  const { find, put, findWide, putWide } = cache;
  const factorPairs = new Map<string, number>();

  /** Returns the edges of `set` as seen from `level`, which must be at or above it. */
  function edgesOf(set: Node, level = levelOf(set)): Edge[] {
    if (levelOf(set) < level) return [[0, set]];
    const edges: Edge[] = [];
    for (let at = first(set); at < end(set); at += PLAIN) edges.push([localAt(at), childAt(at)]);
    return edges;
  }

  const cofactor = (set: Node, level: number, entry: number): Node =>
    levelOf(set) === level ? childOf(set, entry) : entry === 0 ? set : EMPTY;

  /** The edges may come in any order. The children of edges with the same entry are merged by union. */
  function node(level: number, edges: readonly Edge[]): Node {
    const isSorted = edges.every((edge, at) => at === 0 || edges[at - 1][0] <= edge[0]);
    const sorted = isSorted ? edges : edges.toSorted((a, b) => a[0] - b[0]);
    const draft = open();
    // The zero edge is pushed late, since it makes no node if it is the only edge.
    let zero = EMPTY;
    for (let at = 0; at < sorted.length;) {
      const entry = sorted[at][0];
      let child = EMPTY;
      for (; at < sorted.length && sorted[at][0] === entry; at++) child = union(sorted[at][1], child);
      if (child === EMPTY) continue;
      if (entry === 0 && open() === draft) zero = child;
      else {
        if (zero !== EMPTY) push(0, zero);
        zero = EMPTY;
        push(entry, child);
      }
    }
    return zero === EMPTY ? close(level, draft, PLAIN) : zero;
  }

  function union(left: Node, right: Node): Node {
    if (left === right || right === EMPTY) return left;
    if (left < right) return union(right, left);
    const known = find(ZERO_SUPPRESSED_UNION, left, right);
    if (known !== NO_EDGE) return known;
    const level = Math.max(levelOf(left), levelOf(right));
    return put(
      ZERO_SUPPRESSED_UNION,
      left,
      right,
      node(level, [...edgesOf(left, level), ...edgesOf(right, level)]),
    );
  }

  /** Returns every sum of `a` times a vector of `lefts` and `b` times a vector of `rights`. */
  function combinations(a: number, lefts: Node, b: number, rights: Node): Node {
    const factors = factorPairs.get(`${a} ${b}`) ?? factorPairs.size;
    factorPairs.set(`${a} ${b}`, factors);
    function combine(left: Node, right: Node): Node {
      const level = Math.max(levelOf(left), levelOf(right));
      if (level === 0) return ONE;
      const known = findWide(COMBINE, left, right, factors);
      if (known !== NO_EDGE) return known;
      const edges: Edge[] = [];
      const others = edgesOf(right, level);
      for (const [mine, below] of edgesOf(left, level)) {
        for (const [theirs, other] of others)
          edges.push([checkEntry(checkEntry(a * mine) + checkEntry(b * theirs)), combine(below, other)]);
      }
      return putWide(COMBINE, left, right, factors, node(level, edges));
    }
    return combine(lefts, rights);
  }

  /**
   * Returns the supports of the vectors, as vectors of zeros and ones that mark their non-zero levels up
   * to `top`.
   */
  function supports(set: Node, top: number): Node {
    if (levelOf(set) === 0) return set;
    const known = find(SUPPORTS, set, top);
    if (known !== NO_EDGE) return known;
    const level = levelOf(set);
    const edges = edgesOf(set).map(([entry, child]): Edge => [
      entry === 0 || level > top ? 0 : 1,
      supports(child, top),
    ]);
    return put(SUPPORTS, set, top, node(level, edges));
  }

  /** Returns the vectors of `set` whose support is one of `wanted`. */
  function withSupports(set: Node, wanted: Node, top: number): Node {
    if (set === EMPTY || wanted === EMPTY) return EMPTY;
    const level = Math.max(levelOf(set), levelOf(wanted));
    if (level === 0) return ONE;
    const known = find(WITH_SUPPORTS, set, wanted);
    if (known !== NO_EDGE) return known;
    const edges = edgesOf(set, level).map(([entry, child]): Edge => {
      const below = level > top ? wanted : cofactor(wanted, level, entry === 0 ? 0 : 1);
      return [entry, withSupports(child, below, top)];
    });
    return put(WITH_SUPPORTS, set, wanted, node(level, edges));
  }

  /** Returns the supports of `family` that contain none of `others`. */
  function withoutSupersets(family: Node, others: Node): Node {
    while (levelOf(others) > levelOf(family)) others = childOf(others, 0);
    if (family === EMPTY || others === EMPTY) return family;
    if (others === ONE || family === others) return EMPTY;
    const known = find(WITHOUT_SUPERSETS, family, others);
    if (known !== NO_EDGE) return known;
    const level = levelOf(family);
    const edges = edgesOf(family).map(([entry, child]): Edge => {
      const rest = entry === 0 ? child : withoutSupersets(child, cofactor(others, level, 1));
      return [entry, withoutSupersets(rest, cofactor(others, level, 0))];
    });
    return put(WITHOUT_SUPERSETS, family, others, node(level, edges));
  }

  /** Returns the supports of `family` that contain no other member of it. */
  function minimal(family: Node): Node {
    if (levelOf(family) === 0) return family;
    const known = find(MINIMAL, family, 0);
    if (known !== NO_EDGE) return known;
    const without = minimal(childOf(family, 0));
    const edges: Edge[] = [
      [0, without],
      [1, withoutSupersets(minimal(childOf(family, 1)), without)],
    ];
    return put(MINIMAL, family, 0, node(levelOf(family), edges));
  }

  /** Divides each vector by the greatest common divisor of its entries. No vector may be zero. */
  function divideByGcd(vectors: Node): Node {
    const partitions = new Map<Node, Edge[]>([
      [EMPTY, []],
      [ONE, [[0, ONE]]],
    ]);
    /** Groups the vectors by their greatest common divisor, already divided by it. */
    function byDivisor(set: Node): Edge[] {
      const known = partitions.get(set);
      if (known !== undefined) return known;
      const groups = new Map<number, Edge[]>();
      for (const [entry, child] of edgesOf(set)) {
        for (const [below, quotients] of byDivisor(child)) {
          const divisor = gcd(entry, below);
          const rest =
            below === 0 || below === divisor ? quotients : combinations(below / divisor, quotients, 0, ONE);
          groups.set(divisor, [...(groups.get(divisor) ?? []), [entry === 0 ? 0 : entry / divisor, rest]]);
        }
      }
      const partition = Array.from(groups, ([divisor, edges]): Edge => [divisor, node(levelOf(set), edges)]);
      partitions.set(set, partition);
      return partition;
    }
    return byDivisor(vectors).reduce((all, [, quotients]) => union(all, quotients), EMPTY);
  }

  /** Lists up to `max` vectors, each as a map from level to non-zero entry. */
  function vectors(set: Node, max: number): Map<number, number>[] {
    const found: Map<number, number>[] = [];
    const path: [number, number][] = [];
    function visit(rest: Node): void {
      if (rest === ONE) found.push(new Map(path));
      for (const [entry, child] of edgesOf(rest)) {
        if (found.length === max) return;
        if (entry !== 0) path.push([levelOf(rest), entry]);
        visit(child);
        if (entry !== 0) path.pop();
      }
    }
    visit(set);
    return found;
  }

  return {
    edgesOf,
    node,
    union,
    combinations,
    supports,
    withSupports,
    withoutSupersets,
    minimal,
    divideByGcd,
    vectors,
  };
}
