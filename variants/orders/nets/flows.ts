/**
 * A basis of the p-flows of a net: the weightings of its places under which no transition changes the
 * sum of the tokens. Orders ask only which weights are zero, so they are computed modulo a large prime,
 * where they cannot grow. A chance zero would spoil an order, never an answer.
 */
import type { PetriNet } from '../../problems/petri-net.ts';
import { computeEffects } from '../../problems/transition-effects.ts';

/** The prime is below 2^26, so that a difference of products is exact. */
const PRIME = 67108859;

/** The non-zero weights, keyed by place. */
export type Flow = Map<number, number>;

/**
 * Returns the combination of `flow` and `pivot` in which the entry `mine` of the first cancels the entry
 * `theirs` of the second.
 */
export function cancel(flow: Flow, mine: number, pivot: Flow, theirs: number): Flow {
  const result: Flow = new Map();
  const combine = (weight: number, other: number, place: number) => {
    const combined = (weight * theirs - other * mine) % PRIME;
    if (combined !== 0) result.set(place, combined);
  };
  for (const [place, weight] of flow) combine(weight, pivot.get(place) ?? 0, place);
  for (const [place, other] of pivot) if (!flow.has(place)) combine(0, other, place);
  return result;
}

/**
 * Uses Gaussian elimination, one transition at a time. The smallest flow is the pivot, which keeps
 * supports small.
 */
export function computeFlows(net: PetriNet): Flow[] {
  const columns = net.transitions.flatMap((transition) => {
    const effects = computeEffects(transition);
    // A marking-dependent arc moves an unknown number of tokens, so its place must have the weight 0 in every
    // flow.
    const isFixed = effects.map(({ taken, given }) => typeof taken === 'number' && typeof given === 'number');
    return [
      effects.flatMap(({ place, taken, given }, at) =>
        isFixed[at] ? [{ place, change: (Number(given) - Number(taken)) % PRIME }] : [],
      ),
      ...effects.filter((_, at) => !isFixed[at]).map(({ place }) => [{ place, change: 1 }]),
    ];
  });
  const flows = new Set(net.places.map((_, place): Flow => new Map([[place, 1]])));
  const containing = [...flows].map((flow) => new Set([flow]));
  function remove(flow: Flow): void {
    flows.delete(flow);
    for (const place of flow.keys()) containing[place].delete(flow);
  }
  for (const column of columns) {
    const changes = new Map<Flow, number>();
    for (const { place, change } of column) {
      for (const flow of containing[place])
        changes.set(flow, ((changes.get(flow) ?? 0) + change * (flow.get(place) ?? 0)) % PRIME);
    }
    const broken = [...changes].filter(([, change]) => change !== 0).sort(([a], [b]) => a.size - b.size);
    for (const [flow] of broken) remove(flow);
    for (const [flow, change] of broken.slice(1)) {
      const combined = cancel(flow, change, ...broken[0]);
      flows.add(combined);
      for (const place of combined.keys()) containing[place].add(combined);
    }
  }
  return [...flows];
}
