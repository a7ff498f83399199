/**
 * Stored relations, in the two layouts of Ciardo and Miner, "Research Directions in Decision Diagram
 * Technology", section V. In both, an edge skips the levels that an event leaves alone, and a row is
 * computed and stored on first use.
 *
 * In a `matrix` diagram a node owns its rows. In an `mdd` each level is doubled: a row is a node of the
 * primed level, shared by all that have it, and is left out by the identity reduction if its only edge
 * keeps the local state as it is.
 */
import { StoreFullError } from '../../../kernel/node-store.ts';
import type { ImplicitRelation } from './implicit-relation.ts';
import { createRelationTerms } from './relation-terms.ts';
import { ENTRY, NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

export const LAYOUTS = ['matrix', 'mdd'] as const;
export type Layout = (typeof LAYOUTS)[number];

const TABLE = 0;
const ROWS = 1;
const FIELDS = 2;
/**
 * Two reserved positions in `words`: the first marks a row that is not computed yet, and the second is the
 * empty row.
 */
const UNKNOWN_ROW = 0;
const EMPTY_ROW = 1;
const FIRST_ROWS = 4;
const WORDS_PER_NODE = 8;

/** `rank` gives the position of a local state among those of its level. */
export function createRelationDiagram(
  layout: Layout,
  chains: ImplicitRelation,
  rank: (local: number) => number,
  capacity: number,
) {
  const terms = createRelationTerms(chains, capacity);
  const fields = new Int32Array(capacity * FIELDS);
  /**
   * Holds each node's table, and the rows: pairs of a target and a child, terminated by NO_LOCAL. A table
   * holds the position of each row, or the complement of the child where a primed node is left out.
   */
  const words = new Int32Array(capacity * WORDS_PER_NODE);
  const primedNodes = new Map<string, number>();
  /** The table of an MDD node is preceded by scratch space, in which a row that was left out is expanded. */
  const spare = layout === 'mdd' ? ENTRY + 1 : 0;
  let used = EMPTY_ROW + 1;
  words[EMPTY_ROW] = NO_LOCAL;

  function reserve(length: number): number {
    if (used + length > words.length) throw new StoreFullError('the transition relation has too many rows');
    return (used += length) - length;
  }

  function write(entries: readonly number[]): number {
    const position = reserve(entries.length + 1);
    for (let entry = 0; entry < entries.length; entry++) words[position + entry] = entries[entry];
    words[position + entries.length] = NO_LOCAL;
    return position;
  }

  function store(local: number, entries: readonly number[]): number {
    if (entries.length === 0) return EMPTY_ROW;
    if (layout === 'matrix') return write(entries);
    if (entries.length === ENTRY && entries[0] === local) return ~entries[1];
    const key = entries.join();
    const position = primedNodes.get(key) ?? write(entries);
    primedNodes.set(key, position);
    return position;
  }

  /** Returns the row of `local` when the table of `node` does not point to it. */
  function missingRow(node: RelationNode, local: number): number {
    const at = node * FIELDS;
    if (rank(local) >= fields[at + ROWS]) {
      const rows = Math.max(FIRST_ROWS, 2 * rank(local));
      const table = reserve(spare + rows) + spare;
      words.copyWithin(table, fields[at + TABLE], fields[at + TABLE] + fields[at + ROWS]);
      fields[at + TABLE] = table;
      fields[at + ROWS] = rows;
    }
    const slot = fields[at + TABLE] + rank(local);
    if (words[slot] === UNKNOWN_ROW) words[slot] = store(local, terms.entriesOf(node, local));
    if (words[slot] > 0) return words[slot];
    const position = fields[at + TABLE] - spare;
    words[position] = local;
    words[position + 1] = ~words[slot];
    words[position + ENTRY] = NO_LOCAL;
    return position;
  }

  const matrices: Pick<Relation, 'level' | 'row' | 'targetAt' | 'restAt'> = {
    level: terms.level,
    row(node, local) {
      const index = rank(local);
      const at = node * FIELDS;
      const known = index < fields[at + ROWS] ? words[fields[at + TABLE] + index] : UNKNOWN_ROW;
      return known > 0 ? known : missingRow(node, local);
    },
    targetAt: (position) => words[position],
    restAt: (position) => words[position + 1],
  };

  return {
    ...matrices,
    conjunction: terms.conjunction,
    union: terms.union,
    entries: terms.entries,
    nodes: (): number => terms.count() + primedNodes.size,
    bytes: (): number => 4 * (used + (FIELDS + 1) * terms.count()),
    clear: (): void => {
      fields.fill(0, 0, (terms.count() + 1) * FIELDS);
      words.fill(UNKNOWN_ROW, EMPTY_ROW + 1, used);
      used = EMPTY_ROW + 1;
      primedNodes.clear();
      terms.clear();
    },
  };
}
