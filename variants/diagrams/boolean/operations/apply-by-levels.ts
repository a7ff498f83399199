/**
 * Breadth-first apply (Ochi, Yasuoka and Yajima, "Breadth-First Manipulation of Very Large Binary-Decision
 * Diagrams"). The pairs of operands are expanded one level at a time from the top, and then reduced one level at a
 * time from the bottom. It creates the same nodes as the depth-first apply, on any kind.
 *
 * A large depth-first apply mostly waits for memory: each step needs nodes and a cache entry from anywhere, and
 * cannot go on without them. Here the steps of a level do not depend on each other, equal pairs are found in a
 * small table of that level alone, and the new nodes of a level lie side by side for the next operation.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import { commutes, type Operator, XOR } from '../../../problems/program/operator.ts';
import { ALL_HIGH, ALL_LOW, COMPLEMENT, MIXED, type Pattern } from '../rule.ts';
import { type Context, ignoresRuns, tagAt } from './context.ts';
import { LevelQueues, REQUEST_WORDS } from './level-queues.ts';
import type { Runs } from './runs.ts';

/** Returns the result if it takes no step, and otherwise NO_EDGE. */
export type TerminalCase = (operator: Operator, level: number, f: Edge, g: Edge) => Edge;

/**
 * Only every so many levels use the operation cache. That is enough to cut off what an earlier operation has
 * computed within a few steps.
 */
const CACHED_LEVELS = 4;
/** All pairs are held at once, so there may be only this many, or this many for each node in the store. */
const MAX_PAIRS = { atLeast: 2 ** 22, perNode: 2 };

/**
 * Each distinct pair has a place for its low result and one for its high result. Where runs are crossed, it also
 * has one for the mixed result, and one for the level at which the run ends. Once reduced, its first place holds
 * its own result.
 */
const [LOW, HIGH, MIDDLE, FLOOR] = [0, 1, 2, 3];

interface Layer {
  readonly level: number;
  /** The places of its pairs, and where their operands start among those that are kept for the cache. */
  readonly start: number;
  readonly end: number;
  readonly firstKept: number;
}

function enlarge(bytes: Uint8Array, length: number): Uint8Array<ArrayBuffer> {
  const larger = new Uint8Array(length);
  larger.set(bytes);
  return larger;
}

/** The operation that this returns gives NO_EDGE, and creates no node, if the pairs are too many. */
export function createApplyByLevels(context: Context, { span }: Runs, findTerminal: TerminalCase) {
  const { rule, floorOf, cache, store, levels } = context;
  const { node, cofactor, cross, negate } = rule;
  let queues: LevelQueues | undefined;
  /** A place holds an edge. If it is waiting, it holds the first place of a pair, plus 1 for the negation. */
  let places = new Int32Array(4);
  let isWaiting = new Uint8Array(4);
  /** The requests of the level in progress, the hash table over them, and the operands kept for the cache. */
  let pairs = new Int32Array(0);
  let table = new Int32Array(0);
  let kept = new Int32Array(0);

  function request(
    queue: LevelQueues,
    operator: Operator,
    level: number,
    f: Edge,
    g: Edge,
    place: number,
  ): void {
    const known = findTerminal(operator, level, f, g);
    places[place] = known;
    isWaiting[place] = 0;
    if (known !== NO_EDGE) return;
    // Complement flags move out of an exclusive or.
    const flags = negate !== undefined && operator === XOR ? COMPLEMENT : 0;
    const top = ignoresRuns(rule, operator) ? Math.max(floorOf(f, level), floorOf(g, level)) : level;
    const left = f & ~flags;
    const right = g & ~flags;
    const isSwapped = left > right && commutes(operator);
    queue.push(top, isSwapped ? right : left, isSwapped ? left : right, 2 * place + ((f ^ g) & flags));
  }

  function requestAcross(
    queue: LevelQueues,
    operator: Operator,
    level: number,
    floor: number,
    f: Edge,
    g: Edge,
    pattern: Pattern,
    place: number,
  ): void {
    request(queue, operator, floor, cross(f, level, floor, pattern), cross(g, level, floor, pattern), place);
  }

  /** Moves the distinct pairs that the cache lacks to the front of `pairs`, and returns their number. */
  function mergeEqual(count: number, start: number, width: number, tag: number): number {
    const shift = Math.clz32(count) - 1;
    const mask = -1 >>> shift;
    table = ensureCapacity(table, mask + 1).fill(0, 0, mask + 1);
    const [words, slots, results, waiting] = [pairs, table, places, isWaiting];
    let distinct = 0;
    for (let at = 0; at < REQUEST_WORDS * count; at += REQUEST_WORDS) {
      const f = words[at];
      const g = words[at + 1];
      const place = words[at + 2] >> 1;
      const flag = words[at + 2] & COMPLEMENT;
      let slot = (Math.imul(f, 0x9e3779b1) + Math.imul(g, 0x85ebca6b)) >>> shift;
      let number = slots[slot];
      while (number !== 0 && (words[2 * number - 2] !== f || words[2 * number - 1] !== g))
        number = slots[(slot = (slot + 1) & mask)];
      if (number === 0) {
        const known = tag === 0 ? NO_EDGE : cache.find(tag, f, g);
        if (known !== NO_EDGE) {
          results[place] = known ^ flag;
          continue;
        }
        words[2 * distinct] = f;
        words[2 * distinct + 1] = g;
        number = slots[slot] = ++distinct;
      }
      results[place] = start + width * (number - 1) + flag;
      waiting[place] = 1;
    }
    return distinct;
  }

  function expand(queue: LevelQueues, operator: Operator, { level, start, end }: Layer, width: number): void {
    const words = pairs;
    for (let place = start, at = 0; place < end; place += width, at += 2) {
      const f = words[at];
      const g = words[at + 1];
      const floor = width > FLOOR ? Math.max(floorOf(f, level), floorOf(g, level)) : level;
      if (width > FLOOR) places[place + FLOOR] = floor;
      if (floor === level) {
        request(queue, operator, level - 1, cofactor(f, level, 0), cofactor(g, level, 0), place + LOW);
        request(queue, operator, level - 1, cofactor(f, level, 1), cofactor(g, level, 1), place + HIGH);
      } else {
        requestAcross(queue, operator, level, floor, f, g, ALL_LOW, place + LOW);
        requestAcross(queue, operator, level, floor, f, g, ALL_HIGH, place + HIGH);
        if (level - floor > 1) requestAcross(queue, operator, level, floor, f, g, MIXED, place + MIDDLE);
      }
    }
  }

  const read = (place: number): Edge =>
    isWaiting[place] === 0 ? places[place] : places[places[place] & ~1] ^ (places[place] & 1);

  function reduce({ level, start, end, firstKept }: Layer, width: number, tag: number): void {
    const results = places;
    for (let place = start; place < end; place += width) {
      const floor = width > FLOOR ? results[place + FLOOR] : level;
      results[place] =
        level - floor <= 1
          ? node(level, read(place + LOW), read(place + HIGH))
          : span(level, floor, read(place + LOW), read(place + MIDDLE), read(place + HIGH));
    }
    for (let place = start, at = firstKept; tag !== 0 && place < end; place += width, at += 2)
      cache.put(tag, kept[at], kept[at + 1], results[place]);
    if (tag === 0) cache.addMisses((end - start) / width);
  }

  return (operator: Operator, top: number, f: Edge, g: Edge): Edge => {
    // An operation that ends early leaves requests behind, so its queues are not used again.
    const queue = queues ?? new LevelQueues(levels);
    queues = undefined;
    const width = ignoresRuns(rule, operator) ? 2 : 4;
    const tagOf = (level: number) =>
      level % CACHED_LEVELS !== 0 ? 0 : width > FLOOR ? tagAt(operator, level) : operator;
    const maxPairs = Math.min(
      Math.max(MAX_PAIRS.atLeast, MAX_PAIRS.perNode * store.held()),
      store.spare?.() ?? Infinity,
    );
    const layers: Layer[] = [];
    request(queue, operator, top, f, g, 0);
    for (let level = top, start = width, firstKept = 0; level > 0; level--) {
      const count = queue.counts[level];
      if (count === 0) continue;
      pairs = ensureCapacity(pairs, REQUEST_WORDS * count);
      queue.drain(level, pairs);
      const distinct = mergeEqual(count, start, width, tagOf(level));
      const layer = { level, start, end: start + width * distinct, firstKept };
      layers.push(layer);
      start = layer.end;
      if (start / width > maxPairs) {
        cache.addMisses(start / width);
        return NO_EDGE;
      }
      places = ensureCapacity(places, start);
      if (isWaiting.length < start) isWaiting = enlarge(isWaiting, places.length);
      if (tagOf(level) !== 0) {
        kept = ensureCapacity(kept, firstKept + 2 * distinct);
        kept.set(pairs.subarray(0, 2 * distinct), firstKept);
        firstKept += 2 * distinct;
      }
      expand(queue, operator, layer, width);
    }
    queues = queue;
    for (const layer of layers.reverse()) reduce(layer, width, tagOf(layer.level));
    return read(0);
  };
}
