/**
 * The local states of a net: for each level, the markings of its places that have been discovered so far
 * (Ciardo, Zhao and Jin, "Ten Years of Saturation", section 2.5). They are numbered across all levels in
 * the order of discovery, so no bound on any place is needed.
 */
import type { State } from '../../diagrams/multiway/sets/sets.ts';
import { StoreFullError } from '../../kernel/node-store.ts';
import type { Levels } from '../../problems/petri-net.ts';

const FIRST_TABLE_SIZE = 1 << 8;
const NONE = -1;

export type LocalStates = ReturnType<typeof createLocalStates>;

export function createLocalStates(fromTheTop: Levels, capacity: number) {
  const placeCount = fromTheTop.reduce((count, places) => count + places.length, 0);
  /** The places of each level. A net without places still has one level. */
  let placesAt: Levels = [];
  const levelOfPlace = new Int32Array(placeCount);
  const slotOfPlace = new Int32Array(placeCount);
  const levels = new Int32Array(capacity);
  const ranks = new Int32Array(capacity);
  const starts = new Int32Array(capacity + 1);
  const tokens = new Int32Array(4 * capacity);
  let sizes = new Int32Array(0);
  let table = new Int32Array(FIRST_TABLE_SIZE).fill(NONE);
  let count = 0;

  function arrange(arranged: Levels): void {
    placesAt = [[], ...(arranged.length === 0 ? [[]] : arranged.toReversed())];
    sizes = new Int32Array(placesAt.length);
    placesAt.forEach((places, level) => {
      places.forEach((place, slot) => {
        levelOfPlace[place] = level;
        slotOfPlace[place] = slot;
      });
    });
  }

  arrange(fromTheTop);

  /** Returns the bucket that holds the marking of `level` at `start`, or the free bucket where it belongs. */
  function bucketOf(level: number, start: number): number {
    const width = placesAt[level].length;
    let hash = Math.imul(level, 0x85ebca6b);
    for (let slot = 0; slot < width; slot++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ tokens[start + slot], 0x9e3779b1);
    for (let bucket = hash ^ (hash >>> 15); ; bucket++) {
      const local = table[(bucket &= table.length - 1)];
      if (local === NONE) return bucket;
      if (levels[local] !== level) continue;
      let same = 0;
      while (same < width && tokens[starts[local] + same] === tokens[start + same]) same++;
      if (same === width) return bucket;
    }
  }

  /** Finds or creates the local state of `level` that has the drafted tokens. */
  function intern(level: number): number {
    const bucket = bucketOf(level, starts[count]);
    if (table[bucket] !== NONE) return table[bucket];
    const end = starts[count] + placesAt[level].length;
    if (count + 1 === capacity || end + placeCount > tokens.length)
      throw new StoreFullError(`the store is full at ${count.toLocaleString('en-US')} local states`);
    levels[count] = level;
    ranks[count] = sizes[level]++;
    table[bucket] = count;
    starts[++count] = end;
    if (2 * count > table.length) {
      table = new Int32Array(2 * table.length).fill(NONE);
      for (let local = 0; local < count; local++) table[bucketOf(levels[local], starts[local])] = local;
    }
    return count - 1;
  }

  function localOf(level: number, marking: ArrayLike<number>): number {
    placesAt[level].forEach((place, slot) => (tokens[starts[count] + slot] = marking[place]));
    return intern(level);
  }

  const tokensIn = (local: number, place: number): number => tokens[starts[local] + slotOfPlace[place]];

  return {
    levels: (): number => placesAt.length - 1,
    /** Puts the same places on other levels. Call `clear` next. */
    arrange,
    count: (): number => count,
    /** The number of places in all local states together. */
    words: (): number => starts[count],
    levelOfPlace: (place: number): number => levelOfPlace[place],
    level: (local: number): number => levels[local],
    /** The position of a local state among those of its level. */
    rank: (local: number): number => ranks[local],
    placesOf: (local: number): readonly number[] => placesAt[levels[local]],
    /** `place` must belong to the level of `local`. */
    tokensIn,
    total: (local: number): number => {
      let sum = 0;
      for (let at = starts[local]; at < starts[local + 1]; at++) sum += tokens[at];
      return sum;
    },
    /** Starts a draft as a copy of `local`. `put` changes the draft, and `intern` makes it a local state. */
    draft: (local: number): void => {
      for (let from = starts[local], to = starts[count]; from < starts[local + 1];)
        tokens[to++] = tokens[from++];
    },
    put: (place: number, held: number): void => {
      tokens[starts[count] + slotOfPlace[place]] = held;
    },
    intern,
    localOf,
    stateOf: (marking: ArrayLike<number>): State =>
      placesAt.slice(1).map((_, at) => localOf(at + 1, marking)),
    markingOf: (state: State): number[] =>
      Array.from(levelOfPlace, (level, place) => tokensIn(state[level - 1], place)),
    clear: (): void => {
      table = new Int32Array(FIRST_TABLE_SIZE).fill(NONE);
      sizes.fill(0);
      count = 0;
    },
  };
}
