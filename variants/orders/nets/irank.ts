/**
 * iRank (Amparore, Ciardo, Donatelli and Miner, "iRank: A Variable Order Metric for DEDS Subject to
 * Linear Invariants").
 *
 * A node must remember the partial sum of each invariant that has begun above it and not yet ended, so
 * the width of a level grows with the number of independent ones that cross it. In the basis where no
 * two flows begin at the same place and no two end at the same place, each is as short as it can be,
 * and the sum of their spans is that number summed over the levels.
 */
import { cancel, type Flow } from './flows.ts';
import { invertOrder, type Order, type OrderMetric } from './metric.ts';

/** A flow with its highest and its lowest place. */
interface Row {
  readonly flow: Flow;
  readonly ends: readonly [number, number];
}

/** A step on a `Map` costs about as much as this many steps on an array. */
const MAP_WORK = 3;

export interface FlowMetric extends OrderMetric {
  readonly supports: () => number[][];
}

/** `flows` must be independent. */
export function iRank(flows: readonly Flow[], order: Order): FlowMetric {
  const positions = invertOrder(order);
  /** The row that begins at each place, and the row that ends there. */
  const owners = [0, 1].map(() => order.map((): Row | undefined => undefined));
  let [cost, work] = [0, 0];
  const spanOf = ({ ends }: Row) => positions[ends[1]] - positions[ends[0]];

  function toRow(flow: Flow): Row {
    let [highest, lowest] = [-1, -1];
    for (const place of flow.keys()) {
      if (highest < 0 || positions[place] < positions[highest]) highest = place;
      if (lowest < 0 || positions[place] > positions[lowest]) lowest = place;
    }
    work += MAP_WORK * flow.size;
    return { flow, ends: [highest, lowest] };
  }

  function removeRow(row: Row): void {
    owners[0][row.ends[0]] = owners[1][row.ends[1]] = undefined;
    cost -= spanOf(row);
  }

  /** While two rows share an end, the longer is shortened by the other. */
  function insertRow(first: Row): void {
    const pending = [first];
    for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
      const side = owners[0][row.ends[0]] === undefined ? 1 : 0;
      const place = row.ends[side];
      const other = owners[side][place];
      if (other === undefined) {
        owners[0][row.ends[0]] = owners[1][row.ends[1]] = row;
        cost += spanOf(row);
        continue;
      }
      const [longer, shorter] = spanOf(other) > spanOf(row) ? [other, row] : [row, other];
      work += 10 * MAP_WORK * (longer.flow.size + shorter.flow.size);
      pending.push(
        toRow(cancel(longer.flow, longer.flow.get(place) ?? 0, shorter.flow, shorter.flow.get(place) ?? 0)),
      );
      if (longer !== other) continue;
      removeRow(other);
      pending.push(row);
    }
  }

  for (const flow of flows) insertRow(toRow(flow));
  work = 0;
  const removed: Row[] = [];
  function removeRowAt(side: number, place: number): void {
    const row = owners[side][place];
    if (row === undefined) return;
    removeRow(row);
    removed.push(row);
  }

  return {
    cost: () => cost,
    work: () => work,
    supports: () => owners[0].flatMap((row) => (row === undefined ? [] : [[...row.flow.keys()]])),
    swapped(position, upper, lower) {
      for (let side = 0; side < 2; side++) {
        removeRowAt(side, upper);
        removeRowAt(side, lower);
      }
      positions[upper] = position + 1;
      positions[lower] = position;
      for (let row = removed.pop(); row !== undefined; row = removed.pop()) {
        const { flow, ends } = row;
        const highest = ends[0] === upper && flow.has(lower) ? lower : ends[0];
        const lowest = ends[1] === lower && flow.has(upper) ? upper : ends[1];
        work += 4 * MAP_WORK;
        insertRow(highest === ends[0] && lowest === ends[1] ? row : { flow, ends: [highest, lowest] });
      }
    },
  };
}
