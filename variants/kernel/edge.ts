/**
 * An edge is one 32-bit integer: the index of a node, with a few bits below it in which a diagram kind
 * keeps flags and rules. The kernel knows how many such bits there are, but not what they mean.
 */
export type Edge = number;

/** A value that is not an edge. It marks a cache miss, or an operand that an operation does not have. */
export const NO_EDGE: Edge = -1;

/** Nodes 0 and 1 are the terminals, at level 0. They are never collected and never counted. */
export const TERMINALS = 2;
