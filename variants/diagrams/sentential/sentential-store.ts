/**
 * The store of sentential diagrams: records of varying length in one array, each of them unique.
 *
 * A record is a decomposition (a vtree node and its elements), a literal, or a tag (two vtree nodes and
 * what lies under them). An edge is the offset of its record. Records never change and follow their
 * children, and the store knows nothing of what they mean, so a change of the vtree leaves it valid.
 *
 * Elements are put together on a stack beside the store, as pairs of a prime and a sub.
 */
import type { Edge } from '../../kernel/edge.ts';
import { StoreFullError } from '../../kernel/node-store.ts';
import type { VtreeNode } from './vtrees/vtree.ts';

const VTREE = 0;
/** The number of elements, or one of the two marks below. */
const LENGTH = 1;
const NEXT = 2;
/** The stamp of the last walk that visited the record. */
const STAMP = 3;
const HEADER = 4;

const TERMINAL = 0;
const TAG = -1;

const FIRST_TABLE_SIZE = 1 << 10;
const MAX_WORDS = 2 ** 30 - 1;
const MAX_STACK_WORDS = 2 ** 26;

export const FALSE: Edge = 0;
/** The constant that a kind leaves out: true, or in a ZSDD the assignment of all zeros. */
export const UNIT: Edge = HEADER;

export type SententialStore = ReturnType<typeof createSententialStore>;

/** `onResize` is called with the number of buckets whenever that changes. */
export function createSententialStore(
  variables: number,
  maxWords: number,
  onResize: (buckets: number) => void,
) {
  const firstRecord = (2 + 2 * variables) * HEADER;
  const words = new Int32Array(Math.min(firstRecord + maxWords, MAX_WORDS));
  const buckets = new Int32Array(Math.max(FIRST_TABLE_SIZE, 2 ** Math.ceil(Math.log2(words.length / 6))));
  const stack = new Int32Array(Math.min(words.length, MAX_STACK_WORDS));
  let height = 0;
  let extent = firstRecord;
  let tableSize = 0;
  let held = 0;
  let stamp = 0;

  const literal = (leaf: VtreeNode, which: 0 | 1): Edge => (2 * leaf + which) * HEADER;
  for (let leaf = 1; leaf <= variables; leaf++)
    words[literal(leaf, 0) + VTREE] = words[literal(leaf, 1) + VTREE] = leaf;

  const bodyOf = (edge: Edge) => 2 * Math.abs(words[edge + LENGTH]);
  const storeFullError = () =>
    new StoreFullError(`the store is full at ${held.toLocaleString('en-US')} nodes`);

  function bucketOf(node: VtreeNode, body: Int32Array, from: number, to: number): number {
    let hash = node;
    for (let at = from; at < to; at++) hash = (Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) + body[at]) | 0;
    hash = Math.imul(hash, 0x85ebca6b);
    return (hash ^ (hash >>> 15)) & (tableSize - 1);
  }

  function rebuildTable(size: number): void {
    buckets.fill(0, 0, tableSize);
    if (size !== tableSize) onResize(size);
    tableSize = size;
    for (let edge = firstRecord; edge < extent; edge += HEADER + bodyOf(edge)) {
      const bucket = bucketOf(words[edge + VTREE], words, edge + HEADER, edge + HEADER + bodyOf(edge));
      words[edge + NEXT] = buckets[bucket];
      buckets[bucket] = edge;
    }
  }

  /** Pops the stack from `base` up, and finds or creates the record with that body. */
  function unique(node: VtreeNode, length: number, base: number): Edge {
    const size = height - base;
    const bucket = bucketOf(node, stack, base, height);
    height = base;
    for (let edge = buckets[bucket]; edge !== 0; edge = words[edge + NEXT]) {
      if (words[edge + VTREE] !== node || words[edge + LENGTH] !== length) continue;
      let same = 0;
      while (same < size && words[edge + HEADER + same] === stack[base + same]) same++;
      if (same === size) return edge;
    }
    const edge = extent;
    if (edge + HEADER + size > words.length) throw storeFullError();
    extent += HEADER + size;
    words[edge + VTREE] = node;
    words[edge + LENGTH] = length;
    words[edge + NEXT] = buckets[bucket];
    words[edge + STAMP] = 0;
    for (let at = 0; at < size; at++) words[edge + HEADER + at] = stack[base + at];
    buckets[bucket] = edge;
    if (++held > tableSize && tableSize < buckets.length) rebuildTable(2 * tableSize);
    return edge;
  }

  function push(prime: Edge, sub: Edge): void {
    if (height + 2 > stack.length) throw storeFullError();
    stack[height++] = prime;
    stack[height++] = sub;
  }

  /** Uses Shell sort, which on the usual few elements is an insertion sort. */
  function sortBySub(base: number): void {
    let gap = 2;
    while (gap * 9 < height - base) gap = 3 * gap + 2;
    for (; gap >= 2; gap = (gap - 2) / 3) {
      for (let next = base + gap; next < height; next += 2) {
        const prime = stack[next];
        const sub = stack[next + 1];
        let at = next;
        for (; at - gap >= base && stack[at - gap + 1] > sub; at -= gap) {
          stack[at] = stack[at - gap];
          stack[at + 1] = stack[at - gap + 1];
        }
        stack[at] = prime;
        stack[at + 1] = sub;
      }
    }
  }

  /** Returns true if the edge is a decomposition or a tag that this walk has not visited yet. */
  function visit(edge: Edge): boolean {
    if (edge < firstRecord || words[edge + STAMP] === stamp) return false;
    words[edge + STAMP] = stamp;
    return true;
  }

  const firstChildOf = (edge: Edge) => edge + HEADER + (words[edge + LENGTH] === TAG ? 1 : 0);

  function mark(edge: Edge): void {
    if (!visit(edge)) return;
    const end = edge + HEADER + bodyOf(edge);
    for (let at = firstChildOf(edge); at < end; at++) mark(words[at]);
  }

  /** Compacts the live records. That keeps their order, so elements stay sorted. */
  function compact(roots: readonly Edge[]): Edge[] {
    stamp++;
    roots.forEach(mark);
    const moved = (edge: Edge) => (edge < firstRecord ? edge : words[edge + NEXT]);
    let free = firstRecord;
    held = 0;
    for (let edge = firstRecord; edge < extent; edge += HEADER + bodyOf(edge)) {
      if (words[edge + STAMP] !== stamp) continue;
      const end = edge + HEADER + bodyOf(edge);
      for (let at = firstChildOf(edge); at < end; at++) words[at] = moved(words[at]);
      words[edge + NEXT] = free;
      free += end - edge;
      held++;
    }
    const kept = roots.map(moved);
    for (let edge = firstRecord, end; edge < extent; edge = end) {
      end = edge + HEADER + bodyOf(edge);
      if (words[edge + STAMP] === stamp) words.copyWithin(words[edge + NEXT], edge, end);
    }
    extent = free;
    rebuildTable(tableSize);
    return kept;
  }

  function clear(): void {
    extent = firstRecord;
    height = held = stamp = 0;
    rebuildTable(FIRST_TABLE_SIZE);
  }

  clear();
  return {
    /** Returns one of the two records of a leaf. The kind defines what they mean. */
    literal,
    /** Pops the elements from `base` up, which must be sorted by sub, and returns their node. */
    decomposition: (node: VtreeNode, base: number): Edge => unique(node, (height - base) >> 1, base),
    tag(outer: VtreeNode, inner: VtreeNode, core: Edge): Edge {
      push(inner, core);
      return unique(outer, TAG, height - 2);
    },

    /** A number below `maxIndices` that identifies a record, for use in side tables. */
    index: (edge: Edge): number => edge >> 2,
    maxIndices: Math.ceil(words.length / HEADER),
    /** For a tag, this is the outer vtree node. */
    vtreeOf: (edge: Edge): VtreeNode => words[edge + VTREE],
    isTerminal: (edge: Edge): boolean => words[edge + LENGTH] === TERMINAL,
    isTag: (edge: Edge): boolean => words[edge + LENGTH] === TAG,
    inner: (tag: Edge): VtreeNode => words[tag + HEADER],
    core: (tag: Edge): Edge => words[tag + HEADER + 1],
    length: (edge: Edge): number => words[edge + LENGTH],
    prime: (edge: Edge, element: number): Edge => words[edge + HEADER + 2 * element],
    sub: (edge: Edge, element: number): Edge => words[edge + HEADER + 2 * element + 1],

    /** An element takes two words: its prime at an even height, followed by its sub. */
    stack,
    height: (): number => height,
    push,
    pushElementsOf(edge: Edge): void {
      const end = edge + HEADER + bodyOf(edge);
      for (let at = edge + HEADER; at < end; at += 2) push(words[at], words[at + 1]);
    },
    popTo(base: number): void {
      height = base;
    },
    sortBySub,

    /** Walks do not nest. */
    beginWalk(): void {
      stamp++;
    },
    visit,
    /** The number of decompositions and tags, garbage included. */
    held: (): number => held,
    /** The number of 32-bit words that the records take. */
    used: (): number => extent - firstRecord,
    /** The bytes of this many words of records, and of the unique table at its present size. */
    bytesOf: (used: number): number => (used + tableSize) * Int32Array.BYTES_PER_ELEMENT,
    /** The bytes of one record, with its share of the unique table. */
    recordBytes: (edge: Edge): number => (HEADER + bodyOf(edge) + 1) * Int32Array.BYTES_PER_ELEMENT,
    compact,
    clear,
  };
}
