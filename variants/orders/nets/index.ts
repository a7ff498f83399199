/**
 * Static orders: from the structure of a net to the levels of its diagrams (Ciardo, Zhao and Jin, "Ten
 * Years of Saturation", section 4.4; Ciardo and Miner, "Research Directions in Decision Diagram Technology",
 * section VI). The searches start from the order of FORCE.
 */
import { type Levels, type PetriNet, placesOf } from '../../problems/petri-net.ts';
import { force } from '../force.ts';
import { anneal } from './anneal.ts';
import { computeFlows } from './flows.ts';
import { mergeImpliedPlaces } from './implied-places.ts';
import { iRank } from './irank.ts';
import { type Order, type OrderMetric, weightedSum } from './metric.ts';
import { orient, sumOfSpans, sumOfTops } from './spans.ts';

export const ORDERS = ['given', 'force', 'spans', 'tops', 'invariants', 'irank'] as const;
export type OrderName = (typeof ORDERS)[number];

/** The weight of a transition's mean span relative to a flow's mean span, in the order `irank`. */
const TIE_BREAK = 0.1;

export function computeLevels(name: OrderName, net: PetriNet): Levels {
  const onePerLevel = (order: Order) => order.map((place) => [place]);
  if (name === 'given') return net.levels ?? onePerLevel([...net.places.keys()]);

  const events = net.transitions.map(placesOf).filter((places) => places.length > 0);
  const start = orient(events, force(net.places.length, events));
  const annealFromStart = (metric: OrderMetric) => orient(events, anneal(start, metric));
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
      return mergeImpliedPlaces(order, flows);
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
