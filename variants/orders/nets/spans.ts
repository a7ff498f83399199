/**
 * The sum of spans and the sum of tops of sets of places (Ciardo, Zhao and Jin, "Ten Years of
 * Saturation", section 4.4). The first keeps each set together. The second also pushes it down, where
 * saturation fires it sooner.
 */
import { invertOrder, type Order, type OrderMetric } from './metric.ts';

/** Sets of places, none of them empty. */
export type Supports = readonly (readonly number[])[];

function extents(supports: Supports, order: Order, bottomWeight: 0 | 1): OrderMetric {
  const positions = invertOrder(order);
  const containing = order.map((): number[] => []);
  const highest = new Int32Array(supports.length);
  const lowest = new Int32Array(supports.length);
  /** For each set, the last swap whose upper place was in it, and the last swap whose lower place was. */
  const [hasUpper, hasLower] = [new Int32Array(supports.length), new Int32Array(supports.length)];
  let [cost, swaps, work] = [0, 0, 0];
  supports.forEach((places, set) => {
    for (const place of places) containing[place].push(set);
    highest[set] = places.reduce((a, b) => (positions[b] < positions[a] ? b : a));
    lowest[set] = places.reduce((a, b) => (positions[b] > positions[a] ? b : a));
    cost += order.length - positions[highest[set]] - bottomWeight * (order.length - positions[lowest[set]]);
  });

  return {
    cost: () => cost,
    work: () => work,
    swapped(_position, upper, lower) {
      swaps++;
      work += 4 + containing[upper].length + containing[lower].length;
      for (const set of containing[lower]) hasLower[set] = swaps;
      for (const set of containing[upper]) {
        hasUpper[set] = swaps;
        if (hasLower[set] === swaps) {
          if (highest[set] === upper) highest[set] = lower;
          if (lowest[set] === lower) lowest[set] = upper;
        } else cost += (lowest[set] === upper ? bottomWeight : 0) - (highest[set] === upper ? 1 : 0);
      }
      for (const set of containing[lower]) {
        if (hasUpper[set] !== swaps)
          cost += (highest[set] === lower ? 1 : 0) - (lowest[set] === lower ? bottomWeight : 0);
      }
    },
  };
}

export const sumOfSpans = (supports: Supports, order: Order): OrderMetric => extents(supports, order, 1);
export const sumOfTops = (supports: Supports, order: Order): OrderMetric => extents(supports, order, 0);
