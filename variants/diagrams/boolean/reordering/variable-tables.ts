/** The node store during a reordering: reference-counted nodes, with a unique table for each variable. */
import { type Edge, TERMINALS } from '../../../kernel/edge.ts';

const VARIABLE = 0;
const LOW = 1;
const HIGH = 2;
const NEXT = 3;
const REFERENCES = 4;
const WORDS = 5;
const MIN_TABLE_SIZE = 4;

export type VariableTables = ReturnType<typeof createVariableTables>;

export function createVariableTables(flagBits: number, variables: number) {
  let words = new Int32Array(1024 * WORDS);
  let extent = TERMINALS;
  let firstVacant = 0;
  let size = 0;
  const tables = Array.from({ length: variables + 1 }, () => new Int32Array(MIN_TABLE_SIZE));
  const counts = new Int32Array(variables + 1);

  const field = (edge: Edge, offset: number) => (edge >>> flagBits) * WORDS + offset;

  function bucketOf(table: Int32Array, low: Edge, high: Edge): number {
    const mixed = (Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b)) | 0;
    return (mixed ^ (mixed >>> 15)) & (table.length - 1);
  }

  function insertIntoChain(table: Int32Array, node: number): void {
    const bucket = bucketOf(table, words[node * WORDS + LOW], words[node * WORDS + HIGH]);
    words[node * WORDS + NEXT] = table[bucket];
    table[bucket] = node;
  }

  function resize(variable: number, length: number): void {
    const table = new Int32Array(length);
    for (let node of tables[variable]) {
      while (node !== 0) {
        const next = words[node * WORDS + NEXT];
        insertIntoChain(table, node);
        node = next;
      }
    }
    tables[variable] = table;
  }

  function hold(edge: Edge): void {
    words[field(edge, REFERENCES)]++;
  }

  function link(node: number, variable: number, low: Edge, high: Edge): void {
    words[node * WORDS + VARIABLE] = variable;
    words[node * WORDS + LOW] = low;
    words[node * WORDS + HIGH] = high;
    hold(low);
    hold(high);
    insertIntoChain(tables[variable], node);
    if (++counts[variable] > tables[variable].length) resize(variable, 2 * tables[variable].length);
  }

  function release(edge: Edge): void {
    const node = edge >>> flagBits;
    const at = node * WORDS;
    if (--words[at + REFERENCES] > 0 || node < TERMINALS) return;
    const table = tables[words[at + VARIABLE]];
    const bucket = bucketOf(table, words[at + LOW], words[at + HIGH]);
    if (table[bucket] === node) table[bucket] = words[at + NEXT];
    else {
      let before = table[bucket];
      while (words[before * WORDS + NEXT] !== node) before = words[before * WORDS + NEXT];
      words[before * WORDS + NEXT] = words[at + NEXT];
    }
    counts[words[at + VARIABLE]]--;
    size--;
    words[at + NEXT] = firstVacant;
    firstVacant = node;
    release(words[at + LOW]);
    release(words[at + HIGH]);
  }

  /** A new node references its children, and starts with no references of its own. */
  function unique(variable: number, low: Edge, high: Edge): Edge {
    const table = tables[variable];
    for (let node = table[bucketOf(table, low, high)]; node !== 0; node = words[node * WORDS + NEXT]) {
      if (words[node * WORDS + LOW] === low && words[node * WORDS + HIGH] === high) return node << flagBits;
    }
    const node = firstVacant === 0 ? extent++ : firstVacant;
    if (extent * WORDS > words.length) {
      const larger = new Int32Array(2 * words.length);
      larger.set(words);
      words = larger;
    }
    if (node === firstVacant) firstVacant = words[node * WORDS + NEXT];
    size++;
    link(node, variable, low, high);
    return node << flagBits;
  }

  /**
   * Removes the nodes of `variable` that have a child of `below` from their table, so that they can be
   * rewritten.
   */
  function takeParents(variable: number, below: number): Edge[] {
    if (tables[variable].length > MIN_TABLE_SIZE && counts[variable] * 4 < tables[variable].length) {
      resize(variable, Math.max(MIN_TABLE_SIZE, 2 ** Math.ceil(Math.log2(counts[variable] + 1))));
    }
    const table = tables[variable];
    const taken: Edge[] = [];
    for (let bucket = 0; bucket < table.length; bucket++) {
      let kept = 0;
      for (let node = table[bucket], next; node !== 0; node = next) {
        const at = node * WORDS;
        next = words[at + NEXT];
        if (
          words[field(words[at + LOW], VARIABLE)] === below ||
          words[field(words[at + HIGH], VARIABLE)] === below
        ) {
          taken.push(node << flagBits);
        } else {
          words[at + NEXT] = kept;
          kept = node;
        }
      }
      table[bucket] = kept;
    }
    counts[variable] -= taken.length;
    return taken;
  }

  return {
    variableOf: (edge: Edge): number => words[field(edge, VARIABLE)],
    low: (edge: Edge): Edge => words[field(edge, LOW)],
    high: (edge: Edge): Edge => words[field(edge, HIGH)],
    references: (edge: Edge): number => words[field(edge, REFERENCES)],
    index: (edge: Edge): number => edge >>> flagBits,
    count: (variable: number): number => counts[variable],
    size: (): number => size,
    extent: (): number => extent,
    unique,
    hold,
    takeParents,
    /** Gives a removed node new fields. The edges to it stay valid. */
    rewrite(edge: Edge, variable: number, low: Edge, high: Edge): void {
      const oldLow = words[field(edge, LOW)];
      const oldHigh = words[field(edge, HIGH)];
      link(edge >>> flagBits, variable, low, high);
      release(oldLow);
      release(oldHigh);
    },
    every(variable: number, holds: (edge: Edge) => boolean): boolean {
      for (const first of tables[variable]) {
        for (let node = first; node !== 0; node = words[node * WORDS + NEXT])
          if (!holds(node << flagBits)) return false;
      }
      return true;
    },
  };
}
