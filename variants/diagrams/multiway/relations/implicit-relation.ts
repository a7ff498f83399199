/**
 * Implicit relation nodes (Ciardo and Miner, "Research Directions in Decision Diagram Technology", section
 * V).
 *
 * An event that is a conjunction of one function per level is a chain of nodes, each holding its function
 * and no table. Its size does not depend on how many local states there are, and the price is that the
 * function is evaluated anew each time. Equal tails of chains are shared.
 */
import { StoreFullError } from '../../../kernel/node-store.ts';
import { createNumbering } from '../../../kernel/numbering.ts';
import { IDENTITY, NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

/** A conjunct is the effect of an event on one level. Two have the same number only if they are equal. */
export interface Conjuncts {
  readonly level: (conjunct: number) => number;
  /** Returns the local state that follows `local`, or NO_LOCAL if `local` disables the event. */
  readonly next: (conjunct: number, local: number) => number;
}

const ROW = 3;
/** A node holds a level, a function and a child. */
const BYTES_PER_NODE = 12;

export type ImplicitRelation = ReturnType<typeof createImplicitRelation>;

export function createImplicitRelation({ level, next }: Conjuncts, capacity: number) {
  const levels = new Int32Array(capacity);
  const functions = new Int32Array(capacity);
  /** For each node, the row that was last requested: a target, the child, and the end marker. */
  const rows = new Int32Array(capacity * ROW);
  const unique = createNumbering(2);

  function prepend(rest: RelationNode, conjunct: number): RelationNode {
    unique.key[0] = conjunct;
    unique.key[1] = rest;
    const node = unique.number();
    if (node >= capacity) throw new StoreFullError('the transition relation has too many nodes');
    levels[node] = level(conjunct);
    functions[node] = conjunct;
    rows[node * ROW + 1] = rest;
    rows[node * ROW + 2] = NO_LOCAL;
    return node;
  }

  const matrices: Pick<Relation, 'level' | 'row' | 'targetAt' | 'restAt'> = {
    level: (node) => levels[node],
    row(node, local) {
      rows[node * ROW] = next(functions[node], local);
      return node * ROW;
    },
    targetAt: (position) => rows[position],
    restAt: (position) => rows[position + 1],
  };

  return {
    ...matrices,
    /** Builds the event with these conjuncts, which are given from the lowest level up. */
    chain: (conjuncts: readonly number[]): RelationNode => conjuncts.reduce(prepend, IDENTITY),
    next: (node: RelationNode, local: number): number => next(functions[node], local),
    rest: (node: RelationNode): RelationNode => rows[node * ROW + 1],
    nodes: unique.count,
    bytes: (): number => BYTES_PER_NODE * unique.count(),
    clear: unique.clear,
  };
}
