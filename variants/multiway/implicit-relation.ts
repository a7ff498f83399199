/**
 * Implicit relation nodes (Ciardo and Miner, "Research Directions in Decision Diagram Technology", section V).
 *
 * An event that is a conjunction of one function a level is a chain of nodes, each holding its function
 * and no table. Its size does not depend on how many local states there are, and the price is that the
 * function is evaluated anew each time. Equal tails of chains are shared.
 */
import { IDENTITY, NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

/** What an event does at one level. */
export interface Conjunct {
  readonly level: number;
  /** Equal only for conjuncts of a level that are the same function. */
  readonly key: string;
  /** The local state that follows `local`, or NO_LOCAL if it disables the event. */
  readonly next: (local: number) => number;
}

const ROW = 3;
/** A level, a function and a child. */
const BYTES_PER_NODE = 12;

export type ImplicitRelation = ReturnType<typeof createImplicitRelation>;

export function createImplicitRelation(capacity: number) {
  const levels = new Int32Array(capacity);
  /** For each node the row that was last asked for: a target, the child, and the end of the row. */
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
    /** The event with these conjuncts, the lowest level first. */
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
