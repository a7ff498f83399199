/**
 * Finds the markings within a number of firings, on any net, bounded or not (Ciardo, Zhao and Jin, "Ten
 * Years of Saturation", section 3.5).
 *
 * Saturation has no rounds to count, so it carries distances in an EV+MDD and cuts what lies too far.
 * Inside a node it knows only distances from the node's nearest state, which never exceed the true
 * distances.
 */
import { createEvPlusSaturation } from '../../diagrams/multiway/saturation/evplus-saturation.ts';
import { createEvPlus } from '../../diagrams/multiway/sets/evplus.ts';
import type { Value } from '../../diagrams/multiway/store/edge-values.ts';
import { EMPTY, type Node } from '../../diagrams/multiway/store/multiway-store.ts';
import { layers } from './distances.ts';
import type { SymbolicNet } from './symbolic-net.ts';

export interface Bounded {
  /** The explored markings, as a set or as distances. */
  readonly explored: Node;
  /** Returns the explored markings that lie within the bound. */
  readonly within: () => Node;
}

export interface BoundedMethod {
  readonly name: string;
  readonly summary: string;
  readonly create: (space: SymbolicNet, bound: number) => (initial: Node) => Bounded;
}

/**
 * The exact method truncates every path at the bound. The approximate one drops an edge only if its own
 * value exceeds the bound, which can also happen when a minimum raises it.
 */
function createBoundedSaturation(isExact: boolean): BoundedMethod['create'] {
  return (space, bound) => {
    const { isLess, minus, encode } = space.values;
    let most: Value = 0;
    const evplus = createEvPlus(
      space.kernel,
      space.values,
      isExact ? undefined : (value) => isLess(most, value),
    );
    const saturate = createEvPlusSaturation(space, space.values, evplus, (value, node) => {
      if (isLess(most, value)) return EMPTY;
      return isExact ? evplus.truncate(node, minus(most, value)) : node;
    });
    return (initial) => {
      most = encode(BigInt(bound));
      const explored = saturate(evplus.zeroOn(initial));
      return { explored, within: () => (isExact ? explored : evplus.truncate(explored, most)) };
    };
  };
}

export const boundedMethods: readonly BoundedMethod[] = [
  {
    name: 'bfs',
    summary: 'as many breadth-first layers of an MDD as the bound allows',
    create: (space, bound) => (initial) => {
      const explored = layers(space, initial, () => [], bound);
      return { explored, within: () => explored };
    },
  },
  {
    name: 'evplus-exact',
    summary: 'saturation of an EV+MDD whose paths are cut at the bound',
    create: createBoundedSaturation(true),
  },
  {
    name: 'evplus-approx',
    summary: 'saturation of an EV+MDD whose single edges are cut at the bound; it explores more',
    create: createBoundedSaturation(false),
  },
];
