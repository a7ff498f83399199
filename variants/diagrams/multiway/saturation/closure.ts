/**
 * The transitive closure of a relation within a set (Ciardo, Zhao and Jin, "Ten Years of Saturation",
 * section 3.2), and the cycles that it shows.
 *
 * The closure is an MDD of pairs of states. Each level is doubled: the upper holds where a path began,
 * and the lower where it is now. Constrained saturation moves the lower ones only.
 */
import type { Context } from '../relations/context.ts';
import { createImage } from '../relations/image.ts';
import type { Relation } from '../relations/relation.ts';
import { createUnpackedNodes } from '../relations/unpacked-nodes.ts';
import { createMapping } from '../store/mapping.ts';
import { type Node, PLAIN } from '../store/multiway-store.ts';
import { createConstrainedSaturation } from './constrained-saturation.ts';

/** All local states are below `locals`. The local states of the upper levels are offset by `locals`. */
export function createClosure({ kernel, sets, relation, unpacked }: Context, locals: number) {
  const { level: levelOf, first, end, localAt, childAt, childOf, open, push, close } = kernel.store;
  const lower: Relation = {
    ...relation,
    level: (node) => Math.max(0, 2 * relation.level(node) - 1),
    events: (level) => (level % 2 === 0 ? [] : relation.events((level + 1) / 2)),
  };
  const doubled = {
    kernel,
    sets,
    relation: lower,
    unpacked: createUnpackedNodes(kernel.store, sets, lower, 2 * locals),
  };
  const { successors } = createImage(doubled);
  const { within } = createConstrainedSaturation(doubled);

  const { mapChildren, memoize } = createMapping(kernel.store);

  const onLowerLevels = () =>
    memoize((set, recur) => mapChildren(set, (_, child) => recur(child), 2 * levelOf(set) - 1));

  const pairedWithItself = () =>
    memoize((set, recur) => {
      function pairWithItself(local: number, child: Node): Node {
        const draft = open();
        push(local, recur(child));
        return close(2 * levelOf(set) - 1, draft, PLAIN);
      }
      return mapChildren(set, pairWithItself, 2 * levelOf(set), locals);
    });

  const diagonal = () =>
    memoize((pairs, recur) =>
      mapChildren(pairs, (origin, now) => recur(childOf(now, origin - locals)), levelOf(pairs) / 2, -locals),
    );

  /** Returns the states that `closure` pairs with one of `origins`. */
  function reachedFrom(origins: Node, closure: Node): Node {
    const results = new Map<number, Node>();
    const extent = kernel.store.extent();
    function visit(set: Node, pairs: Node): Node {
      if (levelOf(set) === 0) return set;
      const known = results.get(set * extent + pairs);
      if (known !== undefined) return known;
      const base = unpacked.begin();
      for (let origin = first(set); origin < end(set); origin += PLAIN) {
        const now = childOf(pairs, localAt(origin) + locals);
        for (let at = first(now); at < end(now); at += PLAIN)
          unpacked.add(localAt(at), visit(childAt(origin), childAt(at)));
      }
      const result = unpacked.finish(levelOf(set), base);
      results.set(set * extent + pairs, result);
      return result;
    }
    return visit(origins, closure);
  }

  /**
   * Returns the states of `constraint` that are reached, within it, from a cycle through one of `origins`.
   * It may collect garbage.
   */
  return (constraint: Node, origins: Node, kept: readonly Node[]): Node => {
    // The cache holds images under the same events on undoubled levels, which must not be mixed up with
    // these.
    kernel.cache.clear();
    const oneStep = successors(pairedWithItself()(origins));
    kernel.cache.clear();
    const closure = within(onLowerLevels()(constraint), oneStep, kept);
    return reachedFrom(diagonal()(closure), closure);
  };
}
