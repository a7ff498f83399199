/** The places of a net from the top level down. */
export type Order = readonly number[];

/** The cost of an order, kept up to date while neighbours trade places. */
export interface OrderMetric {
  readonly cost: () => number;
  /** `upper`, which was at `position`, and `lower`, which was just after it, have traded places. */
  readonly swapped: (position: number, upper: number, lower: number) => void;
  /** The elementary steps that all swaps have taken, by which a search is cut off. */
  readonly work: () => number;
}

export function invertOrder(order: Order): Int32Array {
  const positions = new Int32Array(order.length);
  order.forEach((place, position) => (positions[place] = position));
  return positions;
}

export const weightedSum = (main: OrderMetric, other: OrderMetric, weight: number): OrderMetric => ({
  cost: () => main.cost() + weight * other.cost(),
  swapped(position, upper, lower) {
    main.swapped(position, upper, lower);
    other.swapped(position, upper, lower);
  },
  work: () => main.work() + other.work(),
});
