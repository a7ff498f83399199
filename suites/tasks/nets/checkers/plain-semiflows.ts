/**
 * Checks the variants of `semiflows` with the incidence matrix and a straightforward version of Farkas'
 * algorithm.
 */
import type { Arc, PetriNet } from '../../../../variants/problems/petri-net.ts';

/** The non-zero weights, keyed by place. */
export type Weights = ReadonlyMap<number, bigint>;

const MAX_PLACES = 150;
const MAX_ROWS = 600;

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/**
 * For each transition, returns the changes to the weighted sum: a constant one, and one per token in each
 * place that its arcs read.
 */
function listChanges(net: PetriNet) {
  return net.transitions.flatMap(({ name, inputs, outputs }) => {
    const read = [...inputs, ...outputs].flatMap(({ weight }) =>
      typeof weight === 'number' ? [] : weight.places,
    );
    return [undefined, ...new Set(read)].map((share) => {
      function part({ weight }: Arc): number {
        if (typeof weight === 'number') return share === undefined ? weight : 0;
        return share === undefined
          ? weight.constant
          : weight.places.filter((place) => place === share).length;
      }
      const moved = (arcs: readonly Arc[], weights: Weights) =>
        arcs.reduce((sum, arc) => sum + BigInt(part(arc)) * (weights.get(arc.place) ?? 0n), 0n);
      return { name, of: (weights: Weights) => moved(outputs, weights) - moved(inputs, weights) };
    });
  });
}

const liesWithin = (inner: Weights, outer: Weights) =>
  inner.size <= outer.size && [...inner.keys()].every((place) => outer.has(place));

/** Returns the reason why these cannot all be minimal semiflows, if there is one. */
export function findSemiflowFault(net: PetriNet, semiflows: readonly Weights[]): string | undefined {
  const changes = listChanges(net);
  for (const [at, weights] of semiflows.entries()) {
    const entries = [...weights.values()];
    if (entries.some((entry) => entry <= 0n) || entries.reduce(gcd, 0n) !== 1n)
      return `the weights of semiflow ${at + 1} are not positive and coprime`;
    const change = changes.find(({ of }) => of(weights) !== 0n);
    if (change !== undefined) return `${JSON.stringify(change.name)} changes the sum of semiflow ${at + 1}`;
    if (semiflows.some((other) => other !== weights && liesWithin(other, weights)))
      return `semiflow ${at + 1} contains another`;
  }
  return undefined;
}

/** Returns undefined if the net is too large. */
export function plainSemiflows(net: PetriNet): Weights[] | undefined {
  if (net.places.length > MAX_PLACES) return undefined;
  let rows = net.places.map((_, place): Weights => new Map([[place, 1n]]));
  for (const { of } of listChanges(net)) {
    const [rising, falling] = [rows.filter((row) => of(row) > 0n), rows.filter((row) => of(row) < 0n)];
    if (rows.length + rising.length * falling.length > MAX_ROWS) return undefined;
    const sums = rising.flatMap((up) =>
      falling.map((down): Weights => {
        const places = [...new Set([...up.keys(), ...down.keys()])];
        const [a, b] = [-of(down), of(up)];
        const sum = places.map((place) => a * (up.get(place) ?? 0n) + b * (down.get(place) ?? 0n));
        const divisor = sum.reduce(gcd);
        return new Map(places.map((place, at) => [place, sum[at] / divisor]));
      }),
    );
    rows = rows.filter((row) => of(row) === 0n);
    for (const sum of sums.sort((a, b) => a.size - b.size)) {
      if (!rows.some((row) => liesWithin(row, sum))) rows.push(sum);
    }
  }
  return rows;
}
