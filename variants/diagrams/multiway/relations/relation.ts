/**
 * The interface through which the algorithms use a transition relation, however it is stored.
 *
 * A relation node is a matrix over the local states of its level, whose entries are relation nodes of
 * lower levels. Levels that an entry skips are left unchanged: the identity reduction of Ciardo and Miner,
 * "Research Directions in Decision Diagram Technology", section V.
 *
 * Local states are numbered across all levels, in the order in which they are discovered.
 */

export type RelationNode = number;

/** The terminal, at level 0: nothing below changes. */
export const IDENTITY: RelationNode = 0;
/** The target that ends a row. */
export const NO_LOCAL = -1;
/** The distance from one entry of a row to the next. */
export const ENTRY = 2;

export interface Relation {
  readonly level: (node: RelationNode) => number;
  /**
   * Returns the position of the first entry in the row of `local`. It stays valid while lower nodes are
   * read.
   */
  readonly row: (node: RelationNode, local: number) => number;
  readonly targetAt: (position: number) => number;
  readonly restAt: (position: number) => RelationNode;
  /**
   * Returns the events whose top is `level`, for the local states that have been confirmed so far. If a
   * later confirmation changes them, the next call returns a different array.
   */
  readonly events: (level: number) => readonly RelationNode[];
  /**
   * An algorithm must call this for each local state before it puts the state into a set of reached
   * states.
   */
  readonly confirm: (local: number) => void;
}
