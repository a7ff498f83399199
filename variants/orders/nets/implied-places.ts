/** Levels that hold several places, from an order and the invariants of a net. */
import type { Levels } from '../../problems/petri-net.ts';
import type { Flow } from './flows.ts';
import { iRank } from './irank.ts';
import { invertOrder, type Order } from './metric.ts';

/**
 * The lowest place of an invariant follows from the others, so it joins the lowest level among them. That
 * removes nodes and shortens events. But a place that depends on higher levels too multiplies the local states
 * of the level that it joins, so a level takes at most `maxDependents` of those.
 */
export function mergeImpliedPlaces(order: Order, flows: readonly Flow[], maxDependents = Infinity): Levels {
  const homes = invertOrder(order);
  const dependents = new Int32Array(order.length);
  const descending = iRank(flows, order)
    .supports()
    .map((places) => places.sort((a, b) => homes[b] - homes[a]));
  for (const [lowest, ...others] of descending.sort(([a], [b]) => homes[a] - homes[b])) {
    if (others.length === 0) continue;
    const home = others.reduce((deepest, place) => Math.max(deepest, homes[place]), 0);
    if (others.some((place) => homes[place] !== home) && ++dependents[home] > maxDependents) continue;
    homes[lowest] = home;
  }
  const levels = order.map((): number[] => []);
  for (const place of order) levels[homes[place]].push(place);
  return levels.filter((places) => places.length > 0);
}
