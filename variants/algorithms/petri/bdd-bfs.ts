/**
 * Breadth-first search of a safe net on a fully reduced BDD, with one variable per place (Ciardo, Zhao and
 * Jin, "Ten Years of Saturation", section 2.3).
 *
 * Each place has a second variable just below its own, for the marking after a firing. All transitions
 * form one relation over these pairs, so that a round is one relational product and one renaming.
 */
import type { Forest } from '../../diagrams/boolean/forest.ts';
import type { Edge } from '../../kernel/edge.ts';
import { hasPriorities, type Levels, type PetriNet } from '../../problems/petri-net.ts';
import { AND, negateRight } from '../../problems/program/operator.ts';
import { combinations, computeEffects, placesReadAcross } from '../../problems/transition-effects.ts';
import { UnsupportedNetError } from './errors.ts';
import type { StateSpace } from './state-space.ts';

const AND_NOT = negateRight(AND);

interface Step {
  readonly priority: number;
  enabling: Edge;
  /** The literals that hold after a firing, on the places that it changes. */
  readonly outcome: readonly number[];
  /** Places that get a second token, with the markings in which a firing gives them one. */
  readonly overflows: readonly { readonly place: number; readonly when: Edge }[];
}

const notSafe = (net: PetriNet, place: number) =>
  new UnsupportedNetError(
    `needs a safe net, and place ${JSON.stringify(net.places[place])} can hold two tokens`,
  );

function buildSteps(forest: Forest, net: PetriNet, variableOf: readonly number[]): Step[] {
  const literal = (place: number, tokens: number) => (tokens === 0 ? -variableOf[place] : variableOf[place]);
  return net.transitions.flatMap((transition) => {
    const read = new Set(placesReadAcross(transition, (place) => place));
    for (const { place, taken, given, atLeast, below } of computeEffects(transition)) {
      if ([taken, given, ...atLeast, ...below].some((weight) => typeof weight !== 'number')) read.add(place);
    }
    return combinations([...read], () => [0, 1]).flatMap((fixed): Step[] => {
      const [before, after, overflows] = [[], [], []] as [number[], number[], Step['overflows'][number][]];
      for (const { place, taken, given, atLeast, below } of computeEffects(transition, fixed)) {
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
      return [{ priority, enabling: forest.cube(before), outcome: after, overflows }];
    });
  });
}

const primed = (literal: number) => literal + Math.sign(literal);

/**
 * Builds the pairs of markings in which the second has `outcome`, and equals the first in all other
 * places.
 */
function frame(forest: Forest, variables: readonly number[], outcome: readonly number[]): Edge {
  const changed = new Map(outcome.map((literal) => [Math.abs(literal), literal]));
  return variables.reduceRight((below, variable) => {
    const then = (literal: number) => forest.and(forest.cube([primed(literal)]), below);
    const literal = changed.get(variable);
    return literal === undefined
      ? forest.ite(forest.cube([variable]), then(variable), then(-variable))
      : then(literal);
  }, forest.constant(true));
}

/**
 * Returns the largest number of `variables` that are true in one assignment of `set`, by binary search
 * over threshold functions.
 */
function maxOnes(forest: Forest, set: Edge, variables: readonly number[]): number {
  const none = forest.constant(false);
  const atLeast = [forest.constant(true), ...variables.map(() => none)];
  variables.toReversed().forEach((variable, below) => {
    const here = forest.cube([variable]);
    for (let ones = below + 1; ones >= 1; ones--)
      atLeast[ones] = forest.ite(here, atLeast[ones - 1], atLeast[ones]);
  });
  let [low, high] = [0, variables.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (forest.and(set, atLeast[middle]) === none) high = middle - 1;
    else low = middle;
  }
  return low;
}

/** `forest` must be empty, and have two variables for each place. */
export function bddBfs(forest: Forest, net: PetriNet, levels: Levels) {
  const none = forest.constant(false);
  const variableOf: number[] = [];
  const variables = levels.flat().map((place, at) => (variableOf[place] = 2 * at + 1));
  const unsafePlace = net.initial.findIndex((tokens) => tokens > 1);
  if (unsafePlace >= 0) throw notSafe(net, unsafePlace);

  const steps = buildSteps(forest, net, variableOf);
  if (hasPriorities(net)) {
    const concessions = steps.map(({ enabling }) => enabling);
    for (const step of steps) {
      steps.forEach((rival, at) => {
        if (rival.priority > step.priority)
          step.enabling = forest.apply(AND_NOT, step.enabling, concessions[at]);
      });
    }
  }
  const guards = steps.flatMap(({ enabling, overflows }) => [enabling, ...overflows.map(({ when }) => when)]);
  let relation = none;
  for (const { enabling, outcome } of steps) {
    relation = forest.or(relation, forest.and(enabling, frame(forest, variables, outcome)));
    if (forest.collectionIsDue()) forest.collect([relation, ...guards]);
  }
  const identity = frame(forest, variables, []);

  /**
   * A firing that overflows is treated as if the place kept one token, so all later markings would be
   * unreliable.
   */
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
    // Checking only in rounds 1, 2, 4, 8 … and at the end costs little, and still stops early on an unsafe
    // net.
    if ((iterations & (iterations - 1)) === 0) requireSafe(known);
    // Both sets lead to the same new markings, and a frontier is often the larger diagram.
    const from = forest.size([frontier]) < forest.size([known]) ? frontier : known;
    const found = forest.andExists(
      forest.andExists(from, relation, variables),
      identity,
      variables.map(primed),
    );
    frontier = forest.apply(AND_NOT, found, known);
    known = forest.or(known, frontier);
    if (forest.collectionIsDue()) forest.collect([known, frontier, relation, identity, ...guards]);
  }
  requireSafe(known);

  return {
    reachable: known,
    iterations,
    stateSpace: (): StateSpace => {
      const dead = steps.reduce((rest, { enabling }) => forest.apply(AND_NOT, rest, enabling), known);
      const maxTokensPerMarking = maxOnes(forest, known, variables);
      return {
        states: forest.count([known])[0] >> BigInt(variables.length),
        deadlock: dead !== none,
        maxTokensInPlace: Math.min(1, maxTokensPerMarking),
        maxTokensPerMarking,
      };
    },
  };
}
