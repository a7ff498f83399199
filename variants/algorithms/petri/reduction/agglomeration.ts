/**
 * The rules that replace places by their sum, where the tokens can be spread over them in every way.
 *
 * Both rest on steps: transitions that move one token from one place to another, and need nothing else.
 */
import { findComponents, reverseGraph } from '../directed-graph.ts';
import { spreadOver } from './multiplicity.ts';
import { type Move, type Place, toVector, type Vector, type WorkingNet } from './working-net.ts';

function asStep({ needs, change }: Move): [from: Place, to: Place] | undefined {
  if (needs.size !== 1 || change.size !== 2) return undefined;
  const [[from, needed]] = needs;
  const to = [...change.keys()].find((place) => change.get(place) === 1);
  return needed === 1 && change.get(from) === -1 && to !== undefined ? [from, to] : undefined;
}

/**
 * Where the tokens of a sum lie in a deadlock: in one certain place, in a place that no guard reads, or
 * nowhere, since any token would enable a transition. If two places were possible, the sum would not tell
 * whether there is a deadlock, so those are never added up.
 */
type Rest = Place | 'unread' | 'nowhere';

function combineRests(rests: readonly Rest[]): Rest | undefined {
  if (rests.includes('unread')) return 'unread';
  const places = rests.filter((rest) => rest !== 'nowhere');
  return places.length > 1 ? undefined : (places.at(0) ?? 'nowhere');
}

interface Sum {
  readonly members: Place[];
  rest: Rest;
}

/** Adds up the places of each group in turn, where that keeps the answer on deadlocks. */
function addUp(net: WorkingNet, groups: readonly (readonly Place[])[]): WorkingNet {
  if (groups.length === 0) return net;
  const sums = new Map(
    net.places.map((place): [Place, Sum] => [place, { members: [place], rest: 'unread' }]),
  );
  for (const guard of net.guards) {
    for (const [place, amount] of guard) {
      const sum = sums.get(place);
      if (sum !== undefined && sum.rest !== 'nowhere')
        sum.rest = guard.size === 1 && amount === 1 ? 'nowhere' : place;
    }
  }
  for (const group of groups) {
    const parts = [...new Set(group.flatMap((place) => sums.get(place) ?? []))];
    const rest = combineRests(parts.map((part) => part.rest));
    if (rest === undefined) continue;
    const [largest, ...others] = parts.sort((a, b) => b.members.length - a.members.length);
    largest.rest = rest;
    for (const place of others.flatMap(({ members }) => members)) {
      largest.members.push(place);
      sums.set(place, largest);
    }
  }
  return replaceBySums(net, sums);
}

function replaceBySums(net: WorkingNet, sums: ReadonlyMap<Place, Sum>): WorkingNet {
  const merged = new Map<Place, Place>();
  const places = Array.from(new Set(sums.values()), ({ members }) => {
    if (members.length === 1) return members[0];
    const place: Place = {
      original: members.reduce((first, { original }) => Math.min(first, original), Infinity),
      members: members.flatMap((member) => member.members),
      initial: members.reduce((sum, { initial }) => sum + initial, 0),
      multiplicity: spreadOver(members.map(({ multiplicity }) => multiplicity)),
      tokensEach: members.reduce((most, { tokensEach }) => Math.max(most, tokensEach), 0),
      excess: members.reduce((most, { excess }) => Math.max(most, excess), 0),
    };
    for (const member of members) merged.set(member, place);
    return place;
  });
  if (merged.size === 0) return net;
  const rename = (vector: Vector) =>
    toVector(Array.from(vector, ([place, amount]) => [merged.get(place) ?? place, amount]));
  const mayHoldTokens = (place: Place) =>
    sums.get(place)?.rest === place || sums.get(place)?.rest === 'nowhere';
  return {
    ...net,
    places,
    moves: net.moves.map(({ name, needs, change }) => ({
      name,
      needs: rename(needs),
      change: rename(change),
    })),
    guards: net.guards.filter((guard) => [...guard.keys()].every(mayHoldTokens)).map(rename),
  };
}

/** Adds up places between which steps lead in both directions. */
export function addUpLoops(net: WorkingNet): WorkingNet {
  const indices = new Map(net.places.map((place, at) => [place, at]));
  const successors = net.places.map((): number[] => []);
  for (const move of net.moves) {
    const [from, to] = asStep(move)?.map((place) => indices.get(place)) ?? [];
    if (from !== undefined && to !== undefined) successors[from].push(to);
  }
  const starts = new Int32Array(successors.length + 1);
  successors.forEach(({ length }, at) => (starts[at + 1] = starts[at] + length));
  const steps = { starts, others: Int32Array.from(successors.flat()) };
  const everywhere = new Uint8Array(successors.length).fill(1);
  const components = findComponents(steps, reverseGraph(steps, successors.length), everywhere);
  const loops = [...components].filter(({ length }) => length > 1);
  return addUp(
    net,
    loops.map((loop) => loop.map((at) => net.places[at])),
  );
}

/**
 * Adds a place to the one before it, if it starts empty and gets its tokens from one step alone. That step
 * can always be put off until its token is needed. A transition that reads the place would prevent that.
 */
export function addUpChains(net: WorkingNet): WorkingNet {
  const producers = new Map<Place, number>();
  for (const { needs, change } of net.moves) {
    for (const place of new Set([...needs.keys(), ...change.keys()]))
      if ((needs.get(place) ?? 0) + (change.get(place) ?? 0) > 0)
        producers.set(place, (producers.get(place) ?? 0) + 1);
  }
  const steps = net.moves.map(asStep).filter((step) => step !== undefined);
  return addUp(
    net,
    steps.filter(([, to]) => to.initial === 0 && producers.get(to) === 1),
  );
}
