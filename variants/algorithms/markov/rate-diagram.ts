/**
 * Sums of Kronecker terms as canonical diagrams of real matrices (Ciardo, "Data Representation and
 * Efficient Solution", section 2.3). A node is a matrix over the local states of its level, and a level
 * that an edge skips is an identity matrix. The values are on the edges, where they multiply and the
 * greatest of a node is 1, or else in the terminals alone.
 */
import { NO_LOCAL } from '../../diagrams/multiway/relations/relation.ts';
import type { Term } from './terms.ts';
import { createValueKeys, KEY_OF_ONE } from './value-keys.ts';

export interface Edge {
  readonly value: number;
  readonly node: MatrixNode;
}

export interface Entry extends Edge {
  readonly column: number;
  readonly row: number;
}

export interface MatrixNode {
  readonly id: number;
  readonly level: number;
  /** The entries are sorted by column, then by row. */
  readonly entries: readonly Entry[];
  /** The value of a terminal. */
  readonly value: number;
}

export const OMEGA: MatrixNode = { id: 0, level: 0, entries: [], value: 1 };

const byColumn = (a: Entry, b: Entry): number => a.column - b.column || a.row - b.row;

export const termLevels = ({ move }: Term): number[] => [...move.keys()].sort((a, b) => b - a);

/** Returns the matrix of `term` at one level. `below` gives the edge for each factor of the rate. */
export function termEntries(
  { move, factors }: Term,
  level: number,
  below: (factor: number) => Edge,
): Entry[] {
  const entries: Entry[] = [];
  move.get(level)?.forEach((column, row) => {
    if (column !== NO_LOCAL)
      entries.push({ column, row, ...below(factors?.level === level ? factors.byRank[row] : 1) });
  });
  return entries.sort(byColumn);
}

export function sumOfTerms(
  terms: readonly Term[],
  widthOf: (level: number) => number,
  values: 'edges' | 'terminals',
): Edge[] {
  const nodes = new Map<string, MatrixNode>();
  const sums = new Map<string, Edge>();
  const valueKey = createValueKeys();

  function unique(key: string, level: number, entries: readonly Entry[], value = 1): MatrixNode {
    const node = nodes.get(key) ?? { id: nodes.size + 1, level, entries, value };
    nodes.set(key, node);
    return node;
  }

  const terminal = (value: number): Edge =>
    values === 'edges'
      ? { value, node: OMEGA }
      : { value: 1, node: unique(String(valueKey(value)), 0, [], value) };

  function make(level: number, given: readonly Entry[]): Edge {
    const value = given.reduce((most, entry) => Math.max(most, entry.value), 0);
    const entries = given.map((entry) => ({ ...entry, value: entry.value / value }));
    const [{ node }] = entries;
    const isIdentity =
      entries.length === widthOf(level) &&
      entries.every(
        (entry) => entry.row === entry.column && entry.node === node && valueKey(entry.value) === KEY_OF_ONE,
      );
    if (isIdentity) return { value, node };
    const key = entries.map(
      (entry) => `${entry.column},${entry.row},${entry.node.id},${valueKey(entry.value)}`,
    );
    return { value, node: unique(`${level} ${key.join(' ')}`, level, entries) };
  }

  function product(term: Term, [level, ...lower]: readonly number[], rate: number): Edge {
    const byFactor = new Map<number, Edge>();
    const below = (factor: number) => {
      const edge =
        byFactor.get(factor) ??
        (lower.length > 0 ? product(term, lower, rate * factor) : terminal(rate * factor));
      byFactor.set(factor, edge);
      return edge;
    };
    return make(level, termEntries(term, level, below));
  }

  const seenFrom = (level: number, node: MatrixNode, value: number): Entry[] =>
    node.level === level
      ? node.entries.map((entry) => ({ ...entry, value: entry.value * value }))
      : Array.from({ length: widthOf(level) }, (_, row) => ({ column: row, row, value, node }));

  function add(left: Edge, right: Edge): Edge {
    const level = Math.max(left.node.level, right.node.level);
    if (level === 0) return terminal(left.value * left.node.value + right.value * right.node.value);
    const ratio = right.value / left.value;
    const key = `${left.node.id} ${right.node.id} ${valueKey(ratio)}`;
    let sum = sums.get(key);
    if (sum === undefined) {
      const entries: Entry[] = [];
      for (const entry of [...seenFrom(level, left.node, 1), ...seenFrom(level, right.node, ratio)].sort(
        byColumn,
      )) {
        const last = entries.at(-1);
        if (last === undefined || byColumn(last, entry) !== 0) entries.push(entry);
        else entries[entries.length - 1] = { ...entry, ...add(last, entry) };
      }
      sums.set(key, (sum = make(level, entries)));
    }
    return { value: sum.value * left.value, node: sum.node };
  }

  /** Sums the terms by divide and conquer, so that few of the partial sums are large. */
  function total(from: number, to: number): Edge {
    if (to - from === 1) return product(terms[from], termLevels(terms[from]), terms[from].rate);
    const middle = (from + to) >> 1;
    return add(total(from, middle), total(middle, to));
  }

  return terms.length === 0 ? [] : [total(0, terms.length)];
}
