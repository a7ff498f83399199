/**
 * The four structured forms of a rate matrix, each packed into the arrays that it needs and no others.
 * All are read by columns: a node has a list of entries for each local state that it leads to.
 */
import type { Chain } from './chain.ts';
import { type Edge, type MatrixNode, OMEGA, sumOfTerms, termEntries, termLevels } from './rate-diagram.ts';
import { createValueKeys } from './value-keys.ts';

export interface Packed {
  /** The matrix is the sum of these nodes, each times its value. A terminal t is the node `~t`. */
  readonly roots: Int32Array;
  readonly rootValues: Float64Array;
  readonly levels: Int32Array;
  /** Column j of node n is at `columns[n] + j`. */
  readonly columns: Int32Array;
  /**
   * In the forms with two levels per local state: the list that each column leads to, which is a node
   * itself.
   */
  readonly lists?: Int32Array;
  readonly listValues?: Float64Array;
  /** The entries of list k are those from `starts[k]` to before `starts[k + 1]`. */
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly values?: Float64Array;
  /** The child of each entry, or in a Kronecker product the child of each node. */
  readonly children: Int32Array;
  readonly terminals?: Float64Array;
}

export type Form = 'kronecker' | 'matrix-diagram' | 'evstar' | 'mtmdd';

/** Keeps each term separate, as its rate and its local matrices. */
const products = ({ terms }: Chain): Edge[] =>
  terms.map((term) => ({
    value: term.rate,
    node: termLevels(term).reduceRight(
      (node, level) => ({ ...OMEGA, level, entries: termEntries(term, level, (value) => ({ value, node })) }),
      OMEGA,
    ),
  }));

export function pack(chain: Chain, form: Form): { packed: Packed; nodes: number } {
  const hasTwoLevels = form === 'evstar' || form === 'mtmdd';
  const edges =
    form === 'kronecker'
      ? products(chain)
      : sumOfTerms(chain.terms, chain.widthOf, form === 'mtmdd' ? 'terminals' : 'edges');
  const numbers = new Map<MatrixNode, number>();
  const shared = new Map<string, number>();
  const [levels, columns, lists, listValues, rows, values, children, terminals]: number[][] = Array.from(
    { length: 8 },
    () => [],
  );
  const starts = [0];
  const valueKey = createValueKeys();

  function addList(entries: MatrixNode['entries'], scale: number): number {
    for (const { row, value, node } of entries) {
      rows.push(row);
      values.push(value / scale);
      if (form !== 'kronecker') children.push(visit(node));
    }
    return starts.push(rows.length) - 2;
  }

  function shareList(level: number, entries: MatrixNode['entries']): void {
    const scale = entries.reduce((most, { value }) => Math.max(most, value), 0);
    const parts = entries.map(({ row, value, node }) => `${row},${node.id},${valueKey(value / scale)}`);
    const key = parts.length === 0 ? '' : `${level} ${parts.join(' ')}`;
    const list = shared.get(key) ?? addList(entries, scale);
    shared.set(key, list);
    lists.push(list);
    listValues.push(scale);
  }

  function visit(node: MatrixNode): number {
    const known = numbers.get(node);
    if (known !== undefined) return known;
    const { level, entries } = node;
    const below = entries.map((entry) => visit(entry.node));
    const number = level === 0 ? -terminals.push(node.value) : levels.push(level) - 1;
    numbers.set(node, number);
    if (level === 0) return number;
    if (form === 'kronecker') children.push(below[0]);
    columns.push(hasTwoLevels ? lists.length : starts.length - 1);
    for (let column = 0, end = 0; column < chain.widthOf(level); column++) {
      const start = end;
      while (end < entries.length && entries[end].column === column) end++;
      if (hasTwoLevels) shareList(level, entries.slice(start, end));
      else addList(entries.slice(start, end), 1);
    }
    return number;
  }

  const packed = {
    roots: Int32Array.from(edges, ({ node }) => visit(node)),
    rootValues: Float64Array.from(edges, ({ value }) => value),
    levels: Int32Array.from(levels),
    columns: Int32Array.from(columns),
    starts: Int32Array.from(starts),
    rows: Int32Array.from(rows),
    children: Int32Array.from(children),
    ...(form === 'mtmdd'
      ? { terminals: Float64Array.from(terminals) }
      : { values: Float64Array.from(values) }),
    ...(hasTwoLevels && { lists: Int32Array.from(lists) }),
    ...(form === 'evstar' && { listValues: Float64Array.from(listValues) }),
  };
  return { packed, nodes: levels.length + shared.size - (shared.has('') ? 1 : 0) };
}
