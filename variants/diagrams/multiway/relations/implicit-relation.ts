/**
 * Implicit relation nodes (Ciardo and Miner, "Research Directions in Decision Diagram Technology", section
 * V).
 *
 * An event that is a conjunction of one function per level is a chain of nodes, each holding its function
 * and no table. Its size does not depend on how many local states there are, and the price is that the
 * function is evaluated anew each time. Equal tails of chains are shared.
 */
import { IDENTITY, NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

/** The effect of an event on one level. */
export interface Conjunct {
  readonly level: number;
  /** Two conjuncts of a level have equal keys only if they are the same function. */
  readonly key: string;
  /** Returns the local state that follows `local`, or NO_LOCAL if `local` disables the event. */
  readonly next: (local: number) => number;
}

const ROW = 3;
/** A node holds a level, a function and a child. */
const BYTES_PER_NODE = 12;

export type ImplicitRelation = ReturnType<typeof createImplicitRelation>;

export function createImplicitRelation(capacity: number) {
  const levels = new Int32Array(capacity);
  /** For each node, the row that was last requested: a target, the child, and the end marker. */
  const rows = new Int32Array(capacity * ROW);
  const functions: Conjunct['next'][] = [(local) => local];
  const unique = new Map<string, RelationNode>();

  function node({ level, key, next }: Conjunct, rest: RelationNode): RelationNode {
    const whole = `${level} ${rest} ${key}`;
    const known = unique.get(whole);
    if (known !== undefined) return known;
    const made = functions.push(next) - 1;
    levels[made] = level;
    rows.set([NO_LOCAL, rest, NO_LOCAL], made * ROW);
    unique.set(whole, made);
    return made;
  }

  const matrices: Pick<Relation, 'level' | 'row' | 'targetAt' | 'restAt'> = {
    level: (node) => levels[node],
    row(node, local) {
      rows[node * ROW] = functions[node](local);
      return node * ROW;
    },
    targetAt: (position) => rows[position],
    restAt: (position) => rows[position + 1],
  };

  return {
    ...matrices,
    /** Builds the event with these conjuncts, which are given from the lowest level up. */
    chain: (conjuncts: readonly Conjunct[]): RelationNode =>
      conjuncts.reduce((rest, conjunct) => node(conjunct, rest), IDENTITY),
    next: (node: RelationNode, local: number): number => functions[node](local),
    rest: (node: RelationNode): RelationNode => rows[node * ROW + 1],
    nodes: (): number => functions.length - 1,
    bytes: (): number => BYTES_PER_NODE * (functions.length - 1),
    clear: (): void => {
      functions.length = 1;
      unique.clear();
    },
  };
}
