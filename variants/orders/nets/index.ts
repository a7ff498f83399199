/**
 * Static orders: from the structure of a net to the levels of its diagrams (Ciardo, Zhao and Jin, "Ten
 * Years of Saturation", section 4.4; Ciardo and Miner, "Research Directions in Decision Diagram Technology",
 * section VI). The searches start from the order of FORCE.
 */
import { type Levels, type PetriNet, placesOf } from '../../problems/petri-net.ts';
import { force } from '../force.ts';
import { anneal } from './anneal.ts';
import { computeFlows } from './flows.ts';
import { iRank } from './irank.ts';
import { invertOrder, type Order, type OrderMetric, weightedSum } from './metric.ts';
import { sumOfSpans, sumOfTops, type Supports } from './spans.ts';

export const ORDERS = ['given', 'force', 'spans', 'tops', 'invariants', 'irank'] as const;
export type OrderName = (typeof ORDERS)[number];

/** The weight of a transition's mean span relative to a flow's mean span, in the order `irank`. */
const TIE_BREAK = 0.1;

/**
 * The lowest place of an invariant follows from the others, so it joins the lowest level among them. That
 * removes nodes and shortens events. No two of `invariants` may have the same lowest place.
 */
function mergeImpliedPlaces(order: Order, invariants: Supports): Levels {
  const homes = invertOrder(order);
  const descending = invariants.map((places) => places.toSorted((a, b) => homes[b] - homes[a]));
  for (const [lowest, ...others] of descending.sort(([a], [b]) => homes[a] - homes[b])) {
    if (others.length > 0) homes[lowest] = others.reduce((home, place) => Math.max(home, homes[place]), 0);
  }
  const levels = order.map((): number[] => []);
  for (const place of order) levels[homes[place]].push(place);
  return levels.filter((places) => places.length > 0);
}

export function computeLevels(name: OrderName, net: PetriNet): Levels {
  const onePerLevel = (order: Order) => order.map((place) => [place]);
  if (name === 'given') return net.levels ?? onePerLevel([...net.places.keys()]);

  const events = net.transitions.map(placesOf).filter((places) => places.length > 0);
  /**
   * Reversing an order keeps its spans but changes its tops, so the direction with the lower sum of tops
   * is chosen.
   */
  const orient = (order: Order) =>
    sumOfTops(events, order.toReversed()).cost() < sumOfTops(events, order).cost()
      ? order.toReversed()
      : order;
  const start = orient(force(net.places.length, events));
  const annealFromStart = (metric: OrderMetric) => orient(anneal(start, metric));
  switch (name) {
    case 'force':
      return onePerLevel(start);
    case 'spans':
      return onePerLevel(annealFromStart(sumOfSpans(events, start)));
    case 'tops':
      return onePerLevel(annealFromStart(sumOfTops(events, start)));
    case 'invariants': {
      const flows = computeFlows(net);
      const order = annealFromStart(sumOfSpans([...events, ...flows.map((flow) => [...flow.keys()])], start));
      return mergeImpliedPlaces(order, iRank(flows, order).supports());
    }
    case 'irank': {
      const flows = computeFlows(net);
      const weight = (TIE_BREAK * Math.max(1, flows.length)) / Math.max(1, events.length);
      return onePerLevel(
        annealFromStart(weightedSum(iRank(flows, start), sumOfSpans(events, start), weight)),
      );
    }
  }
}
