/**
 * Decomposes a transition by place: the conjunctive form of Ciardo, Zhao and Jin, "Ten Years of
 * Saturation", section 2.7.
 */
import type { MarkingSum, Transition, Weight } from './petri-net.ts';

/** A transition's conditions on one place, and its change to that place. */
export interface Effect {
  readonly place: number;
  readonly atLeast: Weight[];
  readonly below: Weight[];
  taken: Weight;
  given: Weight;
}

const asSum = (weight: Weight): MarkingSum =>
  typeof weight === 'number' ? { constant: weight, places: [] } : weight;

function plus(left: Weight, right: Weight): Weight {
  if (typeof left === 'number' && typeof right === 'number') return left + right;
  const [a, b] = [asSum(left), asSum(right)];
  const constant = a.constant + b.constant;
  return a.places.length + b.places.length === 0
    ? constant
    : { constant, places: [...a.places, ...b.places] };
}

/**
 * Returns the effects of `transition` in the markings where each place of `fixed` holds the given tokens.
 * The resulting weights do not read those places.
 */
export function computeEffects(transition: Transition, fixed?: ReadonlyMap<number, number>): Effect[] {
  const effects = new Map<number, Effect>();
  function on(place: number): Effect {
    let effect = effects.get(place);
    if (effect === undefined)
      effects.set(place, (effect = { place, atLeast: [], below: [], taken: 0, given: 0 }));
    return effect;
  }
  function resolve(weight: Weight): Weight {
    if (typeof weight === 'number') return weight;
    return weight.places.reduce<Weight>(
      (sum, place) => plus(sum, fixed?.get(place) ?? { constant: 0, places: [place] }),
      weight.constant,
    );
  }
  for (const { place, weight } of transition.inputs) on(place).taken = plus(on(place).taken, resolve(weight));
  for (const { place, weight } of transition.outputs)
    on(place).given = plus(on(place).given, resolve(weight));
  for (const { place, weight } of transition.tests) on(place).atLeast.push(resolve(weight));
  for (const { place, weight } of transition.inhibitors) on(place).below.push(resolve(weight));
  for (const [place, tokens] of fixed ?? []) {
    on(place).atLeast.push(tokens);
    on(place).below.push(tokens + 1);
  }
  return [...effects.values()];
}

/** Returns the places that a weight of `transition` reads from a different group than that of its own arc. */
export function placesReadAcross(transition: Transition, groupOf: (place: number) => number): number[] {
  const read = new Set<number>();
  for (const arcs of [transition.inputs, transition.outputs, transition.tests, transition.inhibitors]) {
    for (const { place, weight } of arcs) {
      if (typeof weight === 'number') continue;
      for (const other of weight.places) if (groupOf(other) !== groupOf(place)) read.add(other);
    }
  }
  return [...read];
}

/** Lists every way to give each of `places` one of its `values`. */
export function combinations(
  places: readonly number[],
  values: (place: number) => Iterable<number>,
): Map<number, number>[] {
  return places.reduce(
    (partial, place) =>
      partial.flatMap((fixed) => Array.from(values(place), (tokens) => new Map(fixed).set(place, tokens))),
    [new Map<number, number>()],
  );
}
