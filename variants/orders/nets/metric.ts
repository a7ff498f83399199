/** The places of a net from the top level down. */
export type Order = readonly number[];

/** The cost of an order, updated incrementally as neighbours are swapped. */
export interface OrderMetric {
  readonly cost: () => number;
  /**
   * Called after `upper`, which was at `position`, has been swapped with `lower`, which was just after it.
   */
  readonly swapped: (position: number, upper: number, lower: number) => void;
  /** The number of elementary steps of all swaps so far. A search uses it as its budget. */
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
