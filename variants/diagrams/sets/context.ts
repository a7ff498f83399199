/**
 * The context of the operations on families of sets. An element is a positive integer and the label of its
 * nodes, and larger elements lie nearer the root. A node's low edge holds the sets without its element,
 * and its high edge holds the sets with it, with that element removed.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { Kernel } from '../../kernel/kernel.ts';

/** The family with no sets. As a set of clauses it is true. */
export const NO_SETS: Edge = 0;
/** The family of the empty set alone. As a set of clauses it is false. */
export const EMPTY_SET: Edge = 1;

export interface Context extends Pick<Kernel, 'store' | 'cache'> {
  readonly node: (element: number, low: Edge, high: Edge) => Edge;
}

/** Builds the cofactors of a family by an element that is not below its top. */
export function createCofactors({ label: top, low, high }: Context['store']) {
  return {
    /** The sets that hold the element, each with it removed. */
    holding: (f: Edge, element: number): Edge => (top(f) === element ? high(f) : NO_SETS),
    /** The sets that lack the element. */
    lacking: (f: Edge, element: number): Edge => (top(f) === element ? low(f) : f),
  };
}

/** Cache tags. */
export const UNION = 1;
export const INTERSECTION = 2;
export const DIFFERENCE = 3;
export const PRODUCT = 4;
export const AVOIDING = 5;
export const ABSTRACT = 6;
export const CONTAINING = 7;
export const SUBSUMED_DIFFERENCE = 8;
export const MINIMAL = 9;
export const MINIMAL_UNION = 10;
export const MINIMAL_ABSTRACT = 11;
export const HITTING_SETS = 12;
export const DISTRIBUTE = 13;
export const SMALLEST = 14;
export const LARGEST = 15;
export const CROSS = 16;
export const UNIVERSAL_REDUCTION = 17;
export const QUOTIENT = 18;
export const CHANGE = 19;
export const NOT_SUBSETS = 20;
export const MAXIMAL = 21;
export const OF_SIZE = 22;
