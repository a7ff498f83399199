/**
 * The sum of spans and the sum of tops of sets of places (Ciardo, Zhao and Jin, "Ten Years of
 * Saturation", section 4.4). The first keeps each set together. The second also pushes it down, where
 * saturation fires it sooner.
 */
import { invertOrder, type Order, type OrderMetric } from './metric.ts';

/** Sets of places, none of them empty. */
export type Supports = readonly (readonly number[])[];

/** A set has its highest and lowest place, and the last swaps whose upper and lower place were in it. */
const HIGHEST = 0;
const LOWEST = 1;
const HAS_UPPER = 2;
const HAS_LOWER = 3;
const FIELDS = 4;

/** It is a class, since a portfolio makes many, and V8 would not specialize closures for each. */
class Extents implements OrderMetric {
  readonly #sets: Int32Array;
  /** The sets that contain a place are listed from its entry in `starts` up to the next entry. */
  readonly #containing: Int32Array;
  readonly #starts: Int32Array;
  readonly #bottomWeight: number;
  #cost = 0;
  #swaps = 0;
  #work = 0;

  constructor(supports: Supports, order: Order, bottomWeight: 0 | 1) {
    const positions = invertOrder(order);
    const sets = new Int32Array(FIELDS * supports.length);
    const starts = new Int32Array(order.length + 1);
    for (const places of supports) for (const place of places) starts[place]++;
    for (let place = 1; place <= order.length; place++) starts[place] += starts[place - 1];
    const containing = new Int32Array(starts[order.length]);
    supports.forEach((places, index) => {
      const set = FIELDS * index;
      for (const place of places) containing[--starts[place]] = set;
      const highest = places.reduce((a, b) => (positions[b] < positions[a] ? b : a));
      const lowest = places.reduce((a, b) => (positions[b] > positions[a] ? b : a));
      sets[set + HIGHEST] = highest;
      sets[set + LOWEST] = lowest;
      this.#cost += order.length - positions[highest] - bottomWeight * (order.length - positions[lowest]);
    });
    this.#sets = sets;
    this.#containing = containing;
    this.#starts = starts;
    this.#bottomWeight = bottomWeight;
  }

  cost(): number {
    return this.#cost;
  }

  work(): number {
    return this.#work;
  }

  swapped(_position: number, upper: number, lower: number): void {
    const sets = this.#sets;
    const containing = this.#containing;
    const upperFirst = this.#starts[upper];
    const upperEnd = this.#starts[upper + 1];
    const lowerFirst = this.#starts[lower];
    const lowerEnd = this.#starts[lower + 1];
    const swap = ++this.#swaps;
    let tops = 0;
    let bottoms = 0;
    for (let at = lowerFirst; at < lowerEnd; at++) sets[containing[at] + HAS_LOWER] = swap;
    for (let at = upperFirst; at < upperEnd; at++) {
      const set = containing[at];
      if (sets[set + HAS_LOWER] === swap) {
        sets[set + HAS_UPPER] = swap;
        if (sets[set + HIGHEST] === upper) sets[set + HIGHEST] = lower;
        if (sets[set + LOWEST] === lower) sets[set + LOWEST] = upper;
      } else {
        tops -= sets[set + HIGHEST] === upper ? 1 : 0;
        bottoms += sets[set + LOWEST] === upper ? 1 : 0;
      }
    }
    for (let at = lowerFirst; at < lowerEnd; at++) {
      const set = containing[at];
      if (sets[set + HAS_UPPER] === swap) continue;
      tops += sets[set + HIGHEST] === lower ? 1 : 0;
      bottoms -= sets[set + LOWEST] === lower ? 1 : 0;
    }
    this.#cost += tops + this.#bottomWeight * bottoms;
    this.#work += 4 + upperEnd - upperFirst + lowerEnd - lowerFirst;
  }
}

export const sumOfSpans = (supports: Supports, order: Order): OrderMetric => new Extents(supports, order, 1);
export const sumOfTops = (supports: Supports, order: Order): OrderMetric => new Extents(supports, order, 0);

/** Reversing an order keeps its spans but changes its tops. Returns the direction with the lower sum of tops. */
export const orient = (supports: Supports, order: Order): Order =>
  sumOfTops(supports, order.toReversed()).cost() < sumOfTops(supports, order).cost()
    ? order.toReversed()
    : order;
