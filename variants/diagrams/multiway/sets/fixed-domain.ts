/**
 * MDDs over domains that are known beforehand, quasi-reduced or fully reduced (Ciardo, Zhao and Jin,
 * "Ten Years of Saturation", section 2.4 and Fig. 6).
 *
 * A node has an edge for every local state of its level, those to the empty set too. The fully reduced
 * form leaves out a node whose edges all agree, so a condition on a few levels has nodes only there.
 * Unlike the sparse form of `sets.ts`, both have a complement.
 */
import { NO_EDGE } from '../../../kernel/edge.ts';
import { type Operator, valueAt } from '../../../problems/program/operator.ts';
import { APPLY_FULL, APPLY_QUASI, SELECTION } from '../store/cache-tags.ts';
import type { MultiwayKernel } from '../store/kernel.ts';
import { EMPTY, type Node, ONE, PLAIN } from '../store/multiway-store.ts';

export type Reduction = 'quasi' | 'full';

export interface Domains {
  readonly levels: number;
  /** The local states of a level, in ascending order. */
  readonly of: (level: number) => readonly number[];
  /** The position of a local state among those of its level. */
  readonly rank: (local: number) => number;
}

export function createFixedDomain({ store, cache }: MultiwayKernel, reduction: Reduction, domains: Domains) {
  const { level: levelOf, first, end, localAt, childAt, open, push, close } = store;
  const tag = reduction === 'full' ? APPLY_FULL : APPLY_QUASI;

  function node(level: number, childOf: (local: number) => Node): Node {
    const locals = domains.of(level);
    const children = locals.map((local) => childOf(local));
    if (reduction === 'full' && children.every((child) => child === children[0])) return children[0];
    const base = open();
    locals.forEach((local, at) => {
      push(local, children[at]);
    });
    return close(level, base, PLAIN);
  }

  const cofactor = (root: Node, level: number, local: number): Node =>
    levelOf(root) < level ? root : childAt(first(root) + PLAIN * domains.rank(local));

  /** Extends `root` up to `level`, with the levels in between free. */
  function raise(root: Node, level: number): Node {
    for (let at = levelOf(root) + 1; reduction === 'quasi' && at <= level; at++) {
      const below = root;
      root = node(at, () => below);
    }
    return root;
  }

  function apply(operator: Operator, left: Node, right: Node): Node {
    const level = Math.max(levelOf(left), levelOf(right));
    if (level === 0)
      return valueAt(operator, left === ONE ? 1 : 0, right === ONE ? 1 : 0) === 1 ? ONE : EMPTY;
    const known = cache.findWide(tag, left, right, operator);
    if (known !== NO_EDGE) return known;
    const result = node(level, (local) =>
      apply(operator, cofactor(left, level, local), cofactor(right, level, local)),
    );
    return cache.putWide(tag, left, right, operator, result);
  }

  /**
   * Returns the states whose weights add up to at most `bound`. `weighed` lists the levels that have
   * weights, in ascending order.
   */
  function atMost(weighed: readonly number[], weigh: (local: number) => number, bound: number): Node {
    // The least and the greatest sum of the levels before each position.
    const [least, greatest] = [[0], [0]];
    weighed.forEach((level, at) => {
      const weights = domains.of(level).map(weigh);
      least.push(least[at] + weights.reduce((a, b) => Math.min(a, b)));
      greatest.push(greatest[at] + weights.reduce((a, b) => Math.max(a, b)));
    });
    const built = weighed.map(() => new Map<number, Node>());
    function build(remaining: number, room: number): Node {
      if (room < least[remaining]) return EMPTY;
      if (room >= greatest[remaining]) return ONE;
      const level = weighed[remaining - 1];
      const result =
        built[remaining - 1].get(room) ??
        node(level, (local) => raise(build(remaining - 1, room - weigh(local)), level - 1));
      built[remaining - 1].set(room, result);
      return result;
    }
    return raise(build(weighed.length, bound), domains.levels);
  }

  /** Returns the states of the sparse `set` that are in `condition`, as a sparse set. */
  function select(set: Node, condition: Node): Node {
    if (set === EMPTY || condition === EMPTY) return EMPTY;
    if (condition === ONE) return set;
    const known = cache.find(SELECTION, set, condition);
    if (known !== NO_EDGE) return known;
    const base = open();
    for (let at = first(set); at < end(set); at += PLAIN) {
      const child = select(childAt(at), cofactor(condition, levelOf(set), localAt(at)));
      if (child !== EMPTY) push(localAt(at), child);
    }
    return cache.put(SELECTION, set, condition, close(levelOf(set), base, PLAIN));
  }

  return {
    constant: (value: boolean): Node => raise(value ? ONE : EMPTY, domains.levels),
    apply,
    atMost,
    select,
  };
}
