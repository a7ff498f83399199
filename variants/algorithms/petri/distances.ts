/**
 * The five ways to compute the distance of every marking from the initial one in Ciardo and Siminiceanu,
 * "Using Edge-Valued Decision Diagrams for Symbolic Generation of Shortest Paths", section 5.
 *
 * The forest finds the layers, the markings at each exact distance, and keeps them side by side. The two other
 * breadth-first methods can run in two ways. They can find the same layers and gather them in their diagram,
 * as Ciardo, Zhao and Jin do for Fig. 23 of "Ten Years of Saturation". Or each round can fire the events on
 * the distance function itself, which is the fixpoint of section 2.3.
 */
import { createEvPlusRound } from '../../diagrams/multiway/relations/evplus-image.ts';
import { createEvPlusSaturation } from '../../diagrams/multiway/saturation/evplus-saturation.ts';
import { createSaturation } from '../../diagrams/multiway/saturation/saturation.ts';
import { createEvPlus } from '../../diagrams/multiway/sets/evplus.ts';
import { createMtmdd } from '../../diagrams/multiway/sets/mtmdd.ts';
import type { State } from '../../diagrams/multiway/sets/sets.ts';
import { EMPTY, type Node } from '../../diagrams/multiway/store/multiway-store.ts';
import type { SymbolicNet } from './symbolic-net.ts';

export interface Distances {
  /** The diagrams that hold the function. */
  readonly roots: readonly Node[];
  readonly greatest: () => bigint;
  readonly reachable: () => Node;
  /** Returns a state of `target` at the least distance, if one can be reached. */
  readonly nearest: (target: Node) => { readonly state: State; readonly distance: bigint } | undefined;
  readonly isAt: (state: State, distance: bigint) => boolean;
}

export interface DistanceMethod {
  readonly name: string;
  readonly summary: string;
  readonly create: (space: SymbolicNet) => (initial: Node) => Distances;
  /** The form of a breadth-first method that fires the events on the distance function. */
  readonly createOnDistances?: DistanceMethod['create'];
}

function inOneDiagram({ paths }: SymbolicNet, root: Node, support: (node: Node) => Node): Distances {
  return {
    roots: [root],
    greatest: () => paths.longest(root),
    reachable: () => support(root),
    nearest(target) {
      const state = paths.leastIn(root, target);
      const distance = state && paths.evaluate(root, state);
      return state === undefined || distance === undefined ? undefined : { state, distance };
    },
    isAt: (state, distance) => paths.evaluate(root, state) === distance,
  };
}

/**
 * Passes each layer after the first, up to the distance `farthest`, to `record`, which returns the roots
 * that must survive a collection. Returns the union of the layers.
 */
export function layers(
  { kernel, sets, successors }: SymbolicNet,
  initial: Node,
  record: (layer: Node, distance: number) => readonly Node[],
  farthest = Infinity,
): Node {
  for (let known = initial, layer = initial, distance = 1; ; distance++) {
    if (distance > farthest) return known;
    layer = sets.difference(successors(layer), known);
    if (layer === EMPTY) return known;
    known = sets.union(known, layer);
    const roots = record(layer, distance);
    if (kernel.collectionIsDue()) kernel.collect([known, layer, ...roots]);
  }
}

/** Repeats `round` until it changes no distance. */
function iterate({ kernel }: SymbolicNet, start: Node, round: (distances: Node) => Node): Node {
  for (let distances = start; ;) {
    const next = round(distances);
    if (next === distances) return distances;
    distances = next;
    if (kernel.collectionIsDue()) kernel.collect([distances]);
  }
}

/** A collection during the search keeps the nodes in `kept`. */
export function evplusSaturation(space: SymbolicNet): (initial: Node, kept?: readonly Node[]) => Distances {
  const evplus = createEvPlus(space.kernel, space.values);
  const saturate = createEvPlusSaturation(space, space.values, evplus);
  return (initial, kept) => inOneDiagram(space, saturate(evplus.zeroOn(initial), kept), evplus.support);
}

export const distanceMethods: readonly DistanceMethod[] = [
  { name: 'evplus-saturation', summary: 'saturation of an EV+MDD', create: evplusSaturation },
  {
    name: 'evplus-bfs',
    summary: 'breadth-first layers, gathered in an EV+MDD',
    create(space) {
      const { zeroOn, lower, support } = createEvPlus(space.kernel, space.values);
      return (initial) => {
        let root = zeroOn(initial);
        layers(space, initial, (layer, distance) => [(root = lower(root, layer, distance))]);
        return inOneDiagram(space, root, support);
      };
    },
    createOnDistances(space) {
      const evplus = createEvPlus(space.kernel, space.values);
      const round = createEvPlusRound(space, space.values, evplus);
      return (initial) => inOneDiagram(space, iterate(space, evplus.zeroOn(initial), round), evplus.support);
    },
  },
  {
    name: 'forest-bfs',
    summary: 'breadth-first layers, kept as one MDD for each distance',
    create: (space) => (initial) => {
      const { paths } = space;
      const roots = [initial];
      const reachable = layers(space, initial, (layer, distance) => {
        roots[distance] = layer;
        return roots;
      });
      return {
        roots,
        greatest: () => BigInt(roots.length - 1),
        reachable: () => reachable,
        nearest(target) {
          const distance = roots.findIndex((layer) => space.sets.intersection(layer, target) !== EMPTY);
          const state = distance < 0 ? undefined : paths.leastIn(roots[distance], target);
          return state && { state, distance: BigInt(distance) };
        },
        isAt: (state, distance) => paths.evaluate(roots[Number(distance)], state) !== undefined,
      };
    },
  },
  {
    name: 'mtmdd-saturation',
    summary: 'saturation of a multi-terminal MDD',
    create(space) {
      const { constantOn, increment, support } = createMtmdd(space.kernel);
      const saturate = createSaturation(space, increment);
      return (initial) => inOneDiagram(space, saturate(constantOn(initial, 0)), support);
    },
  },
  {
    name: 'mtmdd-bfs',
    summary: 'breadth-first layers, gathered in a multi-terminal MDD',
    create(space) {
      const { constantOn, support } = createMtmdd(space.kernel);
      return (initial) => {
        let root = constantOn(initial, 0);
        layers(space, initial, (layer, distance) => [
          (root = space.sets.union(root, constantOn(layer, distance))),
        ]);
        return inOneDiagram(space, root, support);
      };
    },
    createOnDistances(space) {
      const { constantOn, increment, support } = createMtmdd(space.kernel);
      const round = (distances: Node) => space.sets.union(distances, increment(space.successors(distances)));
      return (initial) => inOneDiagram(space, iterate(space, constantOn(initial, 0), round), support);
    },
  },
];
