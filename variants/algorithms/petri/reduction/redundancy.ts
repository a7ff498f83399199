/** The rules that remove a transition or a place which adds nothing to what the others say. */
import { copiedIn } from './multiplicity.ts';
import { type Move, type Place, toVector, type Vector, type WorkingNet } from './working-net.ts';

/** A transition is compared with at most this many others of the same effect. */
const MAX_COMPARISONS = 64;

const toKey = (vector: Vector): string =>
  Array.from(vector, ([{ original }, amount]) => `${original}:${amount}`)
    .sort()
    .join();

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return [...groups.values()];
}

const covers = (larger: Vector, smaller: Vector): boolean =>
  [...smaller].every(([place, amount]) => (larger.get(place) ?? 0) >= amount);

/** Removes the transitions that change nothing, or that have the effect of another which needs no more. */
export function removeRedundantMoves(net: WorkingNet): WorkingNet {
  const changing = net.moves.filter(({ change }) => change.size > 0);
  const moves = groupBy(changing, ({ change }) => toKey(change)).flatMap((alike) => {
    const kept: Move[] = [];
    for (const move of alike.sort((a, b) => a.needs.size - b.needs.size))
      if (!kept.slice(0, MAX_COMPARISONS).some(({ needs }) => covers(move.needs, needs))) kept.push(move);
    return kept;
  });
  return { ...net, moves };
}

/** Removes the transitions that need a place which no firing can ever mark. */
export function removeDeadMoves(net: WorkingNet): WorkingNet {
  const waiting = new Map(net.places.map((place): [Place, Move[]] => [place, []]));
  const missing = new Map(net.moves.map((move) => [move, move.needs.size]));
  for (const move of net.moves) for (const place of move.needs.keys()) waiting.get(place)?.push(move);
  const marked = new Set(net.places.filter(({ initial }) => initial > 0));
  function fire({ change }: Move): void {
    for (const place of change.keys()) marked.add(place);
  }
  net.moves.filter(({ needs }) => needs.size === 0).forEach(fire);
  // The loop also visits the places that it adds.
  for (const place of marked) {
    for (const move of waiting.get(place) ?? []) {
      missing.set(move, (missing.get(move) ?? 0) - 1);
      if (missing.get(move) === 0) fire(move);
    }
  }
  return { ...net, moves: net.moves.filter((move) => missing.get(move) === 0) };
}

/** Removes the places that no transition changes, and the transitions that need more than they hold. */
export function removeConstantPlaces(net: WorkingNet): WorkingNet {
  const changed = new Set(net.moves.flatMap(({ change }) => [...change.keys()]));
  if (changed.size === net.places.length) return net;
  const isPossible = (needs: Vector) =>
    [...needs].every(([place, amount]) => changed.has(place) || place.initial >= amount);
  const shorten = (needs: Vector) => new Map([...needs].filter(([place]) => changed.has(place)));
  return {
    ...net,
    places: net.places.filter((place) => changed.has(place)),
    moves: net.moves
      .filter(({ needs }) => isPossible(needs))
      .map((move) => ({ ...move, needs: shorten(move.needs) })),
    guards: net.guards.filter(isPossible).map(shorten),
    constants: [...net.constants, ...net.places.filter((place) => !changed.has(place))],
  };
}

/**
 * Places that every transition changes alike differ by a constant, so one stands for them all. It holds what
 * the emptiest of them does.
 */
export function mergeDuplicatePlaces(net: WorkingNet): WorkingNet {
  const columns = new Map(net.places.map((place): [Place, string[]] => [place, []]));
  net.moves.forEach(({ change }, at) => {
    for (const [place, amount] of change) columns.get(place)?.push(`${at}:${amount}`);
  });
  const groups = groupBy(net.places, (place) => columns.get(place)?.join() ?? '');
  if (groups.length === net.places.length) return net;
  const merged = new Map<Place, Place>();
  let { extraTokens } = net;
  const places = groups.map((group) => {
    if (group.length === 1) return group[0];
    const { original, initial } = group.reduce((a, b) => (b.initial < a.initial ? b : a));
    const place: Place = {
      original,
      members: group.flatMap(({ members }) => members),
      initial,
      multiplicity: copiedIn(group.map((copy) => ({ of: copy.multiplicity, extra: copy.initial - initial }))),
      tokensEach: group.reduce((sum, copy) => sum + copy.tokensEach, 0),
      excess: group.reduce((most, copy) => Math.max(most, copy.excess + copy.initial - initial), 0),
    };
    for (const copy of group) {
      merged.set(copy, place);
      extraTokens += copy.tokensEach * (copy.initial - initial);
    }
    return place;
  });
  const rename = (place: Place) => merged.get(place) ?? place;
  const renameNeeds = (needs: Vector) =>
    toVector(
      Array.from(needs, ([place, amount]) => [rename(place), amount - place.initial + rename(place).initial]),
      Math.max,
    );
  const moves = net.moves.map(({ name, needs, change }) => ({
    name,
    needs: renameNeeds(needs),
    change: new Map(Array.from(change, ([place, amount]) => [rename(place), amount])),
  }));
  return { ...net, places, moves, guards: net.guards.map(renameNeeds), extraTokens };
}
