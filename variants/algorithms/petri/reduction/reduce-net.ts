/**
 * Structural reductions that keep the number of markings (Berthomieu, Le Botlan and Dal Zilio, "Petri Net
 * Reductions for Counting Markings"). The reduced net has fewer places, and each of its markings stands for a
 * known set of the original ones.
 *
 * Only those of the paper's rules are used that need no linear programming. Beyond the paper, they also keep
 * whether there is a deadlock, and the most tokens in a place and in a marking.
 */
import type { Arc, Levels, PetriNet, Transition } from '../../../problems/petri-net.ts';
import { addUpChains, addUpLoops } from './agglomeration.ts';
import {
  mergeDuplicatePlaces,
  removeConstantPlaces,
  removeDeadMoves,
  removeRedundantMoves,
} from './redundancy.ts';
import {
  type Move,
  type Place,
  toVector,
  toWorkingNet,
  type Vector,
  type WorkingNet,
} from './working-net.ts';

/** The rounds end early after reading this many arcs. Any net on the way is a valid reduction. */
const MAX_WORK = 400_000;

export interface Reduction extends Pick<WorkingNet, 'places' | 'constants' | 'extraTokens'> {
  readonly net: PetriNet;
  /** A marking stands for a deadlock exactly if it enables none of these. */
  readonly guards: readonly Transition[];
}

const RULES = [removeRedundantMoves, removeConstantPlaces, mergeDuplicatePlaces, addUpLoops, addUpChains];

const sizeOf = ({ places, moves }: WorkingNet) => places.length + moves.length;

/** Each place of the reduced net takes the level of the original place whose name it has. */
export function toReducedLevels({ places }: Pick<Reduction, 'places'>, levels: Levels): Levels {
  const survivors = new Map(places.map((place, at) => [place.original, at]));
  return levels
    .map((level) => level.flatMap((place) => survivors.get(place) ?? []))
    .filter(({ length }) => length > 0);
}

/** Each original place takes the level of the place that stands for it. The constant ones come last. */
export const fromReducedLevels = ({ places, constants }: Reduction, levels: Levels): Levels => [
  ...levels.map((level) => level.flatMap((place) => places[place].members)),
  ...constants.flatMap(({ members }) => members.map((place) => [place])),
];

function toReduction(
  original: PetriNet,
  { places, moves, guards, constants, extraTokens }: WorkingNet,
): Reduction {
  const indices = new Map<Place, number>(places.map((place, at) => [place, at]));
  const toArcs = (vector: Vector) =>
    Array.from(vector, ([place, weight]): Arc => ({ place: indices.get(place) ?? 0, weight }));
  const toTransition = ({ name, needs, change }: Move): Transition => ({
    name,
    inputs: toArcs(needs),
    outputs: toArcs(toVector([...needs, ...change])),
    tests: [],
    inhibitors: [],
    priority: 0,
  });
  const net: PetriNet = {
    type: 'petri-net',
    places: places.map((place) => original.places[place.original]),
    initial: places.map(({ initial }) => initial),
    transitions: moves.map(toTransition),
    levels: original.levels && toReducedLevels({ places }, original.levels),
    units: original.units && toReducedLevels({ places }, original.units),
  };
  const toGuard = (needs: Vector) => toTransition({ name: '', needs, change: new Map() });
  return { net, guards: guards.map(toGuard), places, constants, extraTokens };
}

/** Returns undefined if no rule applies. */
export function reduceNet(original: PetriNet): Reduction | undefined {
  const whole = toWorkingNet(original);
  if (whole === undefined) return undefined;
  let net = removeDeadMoves(whole);
  for (let [work, before] = [0, Infinity]; sizeOf(net) < before && work < MAX_WORK;) {
    before = sizeOf(net);
    work += net.moves.reduce((arcs, { needs, change }) => arcs + needs.size + change.size, 0);
    net = RULES.reduce((partial, rule) => rule(partial), net);
  }
  net = removeRedundantMoves(net);
  return sizeOf(net) < sizeOf(whole) ? toReduction(original, net) : undefined;
}
