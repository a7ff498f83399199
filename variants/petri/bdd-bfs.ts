/**
 * Breadth-first search of a safe net on a fully reduced BDD, with one variable a place (Ciardo, Zhao
 * and Jin, "Ten Years of Saturation", section 2.3).
 *
 * Unlike the paper it needs no primed variables: a transition gives constants to the places that it
 * changes, so its image is the enabling markings with those places quantified away and then set.
 */
import type { Forest } from '../boolean/forest.ts';
import { AND, negateRight } from '../boolean/operator.ts';
import type { Edge } from '../kernel/edge.ts';
import { hasPriorities, type Levels, type PetriNet } from '../problems/petri-net.ts';
import { combinations, effectsOf, placesReadAcross } from './effects.ts';
import { UnsupportedNetError } from './refusals.ts';
import type { StateSpace } from './state-space.ts';

const AND_NOT = negateRight(AND);

interface Step {
  readonly priority: number;
  enabling: Edge;
  readonly changed: readonly number[];
  readonly outcome: Edge;
  /** Places that get a second token, with the markings in which a firing gives them one. */
  readonly overflows: readonly { readonly place: number; readonly when: Edge }[];
}

const notSafe = (net: PetriNet, place: number) =>
  new UnsupportedNetError(
    `needs a safe net, and place ${JSON.stringify(net.places[place])} can hold two tokens`,
  );

function stepsOf(forest: Forest, net: PetriNet, variableOf: readonly number[]): Step[] {
  const literal = (place: number, tokens: number) => (tokens === 0 ? -variableOf[place] : variableOf[place]);
  return net.transitions.flatMap((transition) => {
    const read = new Set(placesReadAcross(transition, (place) => place));
    for (const { place, taken, given, atLeast, below } of effectsOf(transition)) {
      if ([taken, given, ...atLeast, ...below].some((weight) => typeof weight !== 'number')) read.add(place);
    }
    return combinations([...read], () => [0, 1]).flatMap((fixed): Step[] => {
      const [before, after, overflows] = [[], [], []] as [number[], number[], Step['overflows'][number][]];
      for (const { place, taken, given, atLeast, below } of effectsOf(transition, fixed)) {
        const allowed = [0, 1].filter(
          (held) =>
            [taken, ...atLeast].every((weight) => held >= Number(weight)) &&
            below.every((weight) => held < Number(weight)),
        );
        const change = Number(given) - Number(taken);
        if (allowed.length === 0) return [];
        if (allowed.length === 1) before.push(literal(place, allowed[0]));
        if (change !== 0) after.push(literal(place, allowed[0] + change));
        for (const held of allowed.filter((tokens) => tokens + change > 1))
          overflows.push({ place, when: forest.cube([literal(place, held)]) });
      }
      const { priority } = transition;
      const [enabling, outcome] = [forest.cube(before), forest.cube(after)];
      return [{ priority, enabling, changed: after.map(Math.abs), outcome, overflows }];
    });
  });
}

/** The most variables that are true in one assignment of `set`, by bisection over threshold functions. */
function mostOnes(forest: Forest, set: Edge, variables: number): number {
  const none = forest.constant(false);
  const atLeast = [forest.constant(true), ...Array.from({ length: variables }, () => none)];
  for (let variable = variables; variable >= 1; variable--) {
    const here = forest.cube([variable]);
    for (let ones = variables - variable + 1; ones >= 1; ones--)
      atLeast[ones] = forest.ite(here, atLeast[ones - 1], atLeast[ones]);
  }
  let [low, high] = [0, variables];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (forest.and(set, atLeast[middle]) === none) high = middle - 1;
    else low = middle;
  }
  return low;
}

/** `forest` has a variable for each place, and is empty. */
export function bddBfs(forest: Forest, net: PetriNet, levels: Levels) {
  const none = forest.constant(false);
  const variableOf: number[] = [];
  levels.flat().forEach((place, at) => (variableOf[place] = at + 1));
  const crowded = net.initial.findIndex((tokens) => tokens > 1);
  if (crowded >= 0) throw notSafe(net, crowded);

  const steps = stepsOf(forest, net, variableOf);
  if (hasPriorities(net)) {
    const concessions = steps.map(({ enabling }) => enabling);
    for (const step of steps) {
      steps.forEach((rival, at) => {
        if (rival.priority > step.priority)
          step.enabling = forest.apply(AND_NOT, step.enabling, concessions[at]);
      });
    }
  }
  const relation = steps.flatMap(({ enabling, outcome, overflows }) => [
    enabling,
    outcome,
    ...overflows.map(({ when }) => when),
  ]);

  /** A firing that overflows is taken as if the place kept one token, so all that follows is in doubt. */
  function requireSafe(markings: Edge): void {
    for (const { enabling, overflows } of steps) {
      for (const { place, when } of overflows) {
        if (forest.and(markings, forest.and(enabling, when)) !== none) throw notSafe(net, place);
      }
    }
  }

  let known = forest.cube(net.initial.map((tokens, place) => (tokens === 0 ? -1 : 1) * variableOf[place]));
  let iterations = 0;
  for (let frontier = known; frontier !== none; iterations++) {
    // Looking only in rounds 1, 2, 4, 8 … and at the end costs little, and still ends a hopeless search early.
    if ((iterations & (iterations - 1)) === 0) requireSafe(known);
    let found = none;
    for (const { enabling, changed, outcome } of steps) {
      found = forest.or(found, forest.and(forest.andExists(frontier, enabling, changed), outcome));
      if (forest.collectionIsDue()) forest.collect([known, frontier, found, ...relation]);
    }
    frontier = forest.apply(AND_NOT, found, known);
    known = forest.or(known, frontier);
  }
  requireSafe(known);

  return {
    reachable: known,
    iterations,
    stateSpace: (): StateSpace => {
      const dead = steps.reduce((rest, { enabling }) => forest.apply(AND_NOT, rest, enabling), known);
      const maxTokensPerMarking = mostOnes(forest, known, net.places.length);
      return {
        states: forest.count([known])[0],
        deadlock: dead !== none,
        maxTokensInPlace: Math.min(1, maxTokensPerMarking),
        maxTokensPerMarking,
      };
    },
  };
}
