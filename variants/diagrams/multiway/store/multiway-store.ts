/**
 * The store and unique table of multiway nodes: at most one node for each level and list of edges.
 *
 * An edge is two words, a local state and a child, or three in a valued node. The edges of all nodes lie
 * in one array, each list preceded by the number of its node. A sweep compacts the array, so a node keeps
 * its number and the positions of its edges move.
 *
 * A node is drafted on a stack: `open`, a `push` for each edge, then `close`. Drafts nest, so the children
 * of a node can be made between its pushes.
 */
import { TERMINALS } from '../../../kernel/edge.ts';
import { StoreFullError } from '../../../kernel/node-store.ts';

export type Node = number;

/** The empty set, and the function that is infinite everywhere. No sparse node has an edge to it. */
export const EMPTY: Node = 0;
/** The terminal that the paths of a set or of an edge-valued diagram end in. */
export const ONE: Node = 1;

/** The number of words in a plain edge and in a valued edge. */
export const PLAIN = 2;
export const VALUED = 3;
export type Width = typeof PLAIN | typeof VALUED;

const FIRST = 0;
const END = 1;
const LABEL = 2;
const HASH = 3;
const FIELDS = 4;
/** A node takes its fields, a link in its hash chain, a bucket, and its number before its edges. */
const WORDS_PER_NODE = FIELDS + 3;
const FIRST_TABLE_SIZE = 1 << 10;
const MAX_NODES = 2 ** 28;
const MAX_WORDS = 2 ** 30 - 1;
/** Limits are given in binary nodes, each of which takes this many words. */
const WORDS_PER_SLOT = 5;

export const countBytes = (nodes: number, edgeWords: number): number =>
  4 * (WORDS_PER_NODE * nodes + edgeWords);

export type MultiwayStore = ReturnType<typeof createMultiwayStore>;

export function createMultiwayStore(maxNodes: number) {
  const capacity = Math.min(maxNodes + TERMINALS, MAX_NODES);
  const room = Math.min(WORDS_PER_SLOT * maxNodes, MAX_WORDS);
  const fields = new Int32Array(capacity * FIELDS);
  const links = new Int32Array(capacity);
  const buckets = new Int32Array(Math.max(FIRST_TABLE_SIZE, 2 ** Math.ceil(Math.log2(capacity))));
  const words = new Int32Array(room);
  const drafts = new Int32Array(room);
  let tableSize = FIRST_TABLE_SIZE;
  let extent = TERMINALS;
  let firstVacant = 0;
  let held = 0;
  let used = 0;
  let top = 0;
  let drafted = 0;

  /** Finds or creates the node with the edges pushed since `base`. Returns EMPTY if there are none. */
  function close(level: number, base: number, width: Width): Node {
    const length = top - base;
    drafted += length;
    if (length === 0) return EMPTY;
    const label = (level << 2) | width;
    let hash = label;
    for (let at = base; at < top; at++) hash = Math.imul(hash ^ (hash >>> 15) ^ drafts[at], 0x9e3779b1);
    hash ^= hash >>> 15;
    top = base;
    for (let node = buckets[hash & (tableSize - 1)]; node !== 0; node = links[node]) {
      const at = node * FIELDS;
      if (fields[at + HASH] !== hash || fields[at + LABEL] !== label) continue;
      const first = fields[at + FIRST];
      if (fields[at + END] - first !== length) continue;
      let same = 0;
      while (same < length && words[first + same] === drafts[base + same]) same++;
      if (same === length) return node;
    }
    return insert(label, hash, base, length);
  }

  function insert(label: number, hash: number, base: number, length: number): Node {
    if (used + length >= room || base + length > room || (firstVacant === 0 && extent === capacity)) {
      throw new StoreFullError(`the store is full at ${held.toLocaleString('en-US')} nodes`);
    }
    const node = firstVacant === 0 ? extent++ : firstVacant;
    if (node === firstVacant) firstVacant = links[node];
    const first = used + 1;
    words[used] = node;
    for (let at = 0; at < length; at++) words[first + at] = drafts[base + at];
    used = first + length;
    fields[node * FIELDS + FIRST] = first;
    fields[node * FIELDS + END] = used;
    fields[node * FIELDS + LABEL] = label;
    fields[node * FIELDS + HASH] = hash;
    chain(node);
    if (++held > tableSize) rebuildTable(2 * tableSize);
    return node;
  }

  function chain(node: Node): void {
    const bucket = fields[node * FIELDS + HASH] & (tableSize - 1);
    links[node] = buckets[bucket];
    buckets[bucket] = node;
  }

  function rebuildTable(size: number): void {
    buckets.fill(0, 0, tableSize);
    tableSize = size;
    for (let at = 0; at < used; at = fields[words[at] * FIELDS + END]) chain(words[at]);
  }

  /** Frees every node whose entry in `keep` is 0. */
  function sweep(keep: Uint8Array): void {
    let kept = 0;
    for (let at = 0; at < used;) {
      const node = words[at];
      const end = fields[node * FIELDS + END];
      if (keep[node] === 0) held--;
      else {
        if (kept !== at) words.copyWithin(kept, at, end);
        fields[node * FIELDS + FIRST] = kept + 1;
        fields[node * FIELDS + END] = kept += end - at;
      }
      at = end;
    }
    used = kept;
    firstVacant = 0;
    for (let node = extent - 1; node >= TERMINALS; node--) {
      if (keep[node] !== 0) continue;
      links[node] = firstVacant;
      firstVacant = node;
    }
    rebuildTable(tableSize);
  }

  /** Finds the position of the edge of `local` by binary search. Returns -1 if there is none. */
  function edgeOf(node: Node, local: number): number {
    const first = fields[node * FIELDS + FIRST];
    const step = fields[node * FIELDS + LABEL] & 3;
    for (let low = 0, high = (fields[node * FIELDS + END] - first) / step; low < high;) {
      const middle = (low + high) >> 1;
      const at = first + middle * step;
      if (words[at] === local) return at;
      if (words[at] < local) low = middle + 1;
      else high = middle;
    }
    return -1;
  }

  return {
    level: (node: Node): number => fields[node * FIELDS + LABEL] >> 2,
    width: (node: Node): number => fields[node * FIELDS + LABEL] & 3,
    /** The edges of a node are at the positions from `first` to before `end`, by ascending local state. */
    first: (node: Node): number => fields[node * FIELDS + FIRST],
    end: (node: Node): number => fields[node * FIELDS + END],
    localAt: (position: number): number => words[position],
    childAt: (position: number): Node => words[position + 1],
    valueAt: (position: number): number => words[position + 2],
    edgeOf,
    childOf: (node: Node, local: number): Node => {
      const at = edgeOf(node, local);
      return at < 0 ? EMPTY : words[at + 1];
    },
    open: (): number => top,
    push: (local: number, child: Node): void => {
      drafts[top] = local;
      drafts[top + 1] = child;
      top += PLAIN;
    },
    pushValued: (local: number, child: Node, value: number): void => {
      drafts[top] = local;
      drafts[top + 1] = child;
      drafts[top + 2] = value;
      top += VALUED;
    },
    close,
    sweep,
    /** Every node's number is below this, so it can size a side table. */
    extent: (): number => extent,
    held: (): number => held,
    /** The words in all drafts so far, whether they made a new node or not. It is a measure of work. */
    drafted: (): number => drafted,
    bytes: (): number => countBytes(held, used - held),
    /** The store can hold at least this many bytes. */
    maxBytes: 4 * room,
    clear: (): void => {
      extent = TERMINALS;
      firstVacant = held = used = top = drafted = 0;
      rebuildTable(FIRST_TABLE_SIZE);
    },
  };
}
