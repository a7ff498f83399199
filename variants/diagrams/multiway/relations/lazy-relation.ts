/** A matrix diagram that is defined by a function for its rows. Each row is computed once, on first use. */
import { ensureCapacity } from '../../../kernel/ensure-capacity.ts';
import { NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

export interface RowRule extends Pick<Relation, 'level' | 'events'> {
  /** The position of a local state among those of its level. */
  readonly rank: (local: number) => number;
  /** Returns the row of `local`: each target, followed by its child. */
  readonly entriesOf: (node: RelationNode, local: number) => readonly number[];
}

const TABLE = 0;
const ROWS = 1;
const FIELDS = 2;
const UNKNOWN_ROW = 0;
const EMPTY_ROW = 1;
const FIRST_ROWS = 4;

export function createLazyRelation({ level, events, rank, entriesOf }: RowRule): Relation {
  let fields = new Int32Array(0);
  /** Holds each node's table of row positions, and the rows themselves, each terminated by NO_LOCAL. */
  let words = Int32Array.of(UNKNOWN_ROW, NO_LOCAL);
  let used = words.length;

  function reserve(length: number): number {
    words = ensureCapacity(words, (used += length));
    return used - length;
  }

  function missingRow(node: RelationNode, local: number): number {
    const at = node * FIELDS;
    fields = ensureCapacity(fields, at + FIELDS);
    if (rank(local) >= fields[at + ROWS]) {
      const rows = Math.max(FIRST_ROWS, 2 * rank(local));
      const table = reserve(rows);
      words.copyWithin(table, fields[at + TABLE], fields[at + TABLE] + fields[at + ROWS]);
      fields[at + TABLE] = table;
      fields[at + ROWS] = rows;
    }
    const entries = entriesOf(node, local);
    const position = entries.length === 0 ? EMPTY_ROW : reserve(entries.length + 1);
    words.set(entries, position);
    words[position + entries.length] = NO_LOCAL;
    return (words[fields[at + TABLE] + rank(local)] = position);
  }

  return {
    level,
    events,
    row(node, local) {
      const at = node * FIELDS;
      const isListed = at < fields.length && rank(local) < fields[at + ROWS];
      const known = isListed ? words[fields[at + TABLE] + rank(local)] : UNKNOWN_ROW;
      return known === UNKNOWN_ROW ? missingRow(node, local) : known;
    },
    targetAt: (position) => words[position],
    restAt: (position) => words[position + 1],
    confirm: () => undefined,
  };
}
