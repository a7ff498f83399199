/**
 * Static orders: from the structure of a net to the levels of its diagrams (Ciardo, Zhao and Jin, "Ten
 * Years of Saturation", section 4.4; Ciardo and Miner, "Research Directions in Decision Diagram Technology",
 * section VI). The searches start from the order of FORCE.
 */
import { force } from '../../orders/force.ts';
import { type Levels, type PetriNet, placesOf } from '../../problems/petri-net.ts';
import { anneal } from './anneal.ts';
import { flowsOf } from './flows.ts';
import { iRank } from './irank.ts';
import { type Order, type OrderMetric, positionsOf, weightedSum } from './metric.ts';
import { sumOfSpans, sumOfTops, type Supports } from './spans.ts';

export const ORDERS = ['given', 'force', 'spans', 'tops', 'invariants', 'irank'] as const;
export type OrderName = (typeof ORDERS)[number];

/** What the mean span of a transition counts beside the mean span of a flow, in the order `irank`. */
const TIE_BREAK = 0.1;

/**
 * The lowest place of an invariant follows from the others, so it joins the lowest level among them. That
 * removes nodes and shortens events. No two of `invariants` may have the same lowest place.
 */
function merged(order: Order, invariants: Supports): Levels {
  const homes = positionsOf(order);
  const descending = invariants.map((places) => places.toSorted((a, b) => homes[b] - homes[a]));
  for (const [lowest, ...others] of descending.sort(([a], [b]) => homes[a] - homes[b])) {
    if (others.length > 0) homes[lowest] = others.reduce((home, place) => Math.max(home, homes[place]), 0);
  }
  const levels = order.map((): number[] => []);
  for (const place of order) levels[homes[place]].push(place);
  return levels.filter((places) => places.length > 0);
}

export function levelsBy(name: OrderName, net: PetriNet): Levels {
  const apart = (order: Order) => order.map((place) => [place]);
  if (name === 'given') return net.levels ?? apart([...net.places.keys()]);

  const events = net.transitions.map(placesOf).filter((places) => places.length > 0);
  /** Spans are the same either way up, and tops are not. */
  const upright = (order: Order) =>
    sumOfTops(events, order.toReversed()).cost() < sumOfTops(events, order).cost()
      ? order.toReversed()
      : order;
  const start = upright(force(net.places.length, events));
  const annealed = (metric: OrderMetric) => upright(anneal(start, metric));
  switch (name) {
    case 'force':
      return apart(start);
    case 'spans':
      return apart(annealed(sumOfSpans(events, start)));
    case 'tops':
      return apart(annealed(sumOfTops(events, start)));
    case 'invariants': {
      const flows = flowsOf(net);
      const order = annealed(sumOfSpans([...events, ...flows.map((flow) => [...flow.keys()])], start));
      return merged(order, iRank(flows, order).supports());
    }
    case 'irank': {
      const flows = flowsOf(net);
      const weight = (TIE_BREAK * Math.max(1, flows.length)) / Math.max(1, events.length);
      return apart(annealed(weightedSum(iRank(flows, start), sumOfSpans(events, start), weight)));
    }
  }
}
