/** The definition of a sentential kind: its trimming rules, and their inverse. */
import type { Edge } from '../../kernel/edge.ts';
import type { SententialStore } from './sentential-store.ts';
import type { Vtree, VtreeNode } from './vtrees/vtree.ts';

/** A function of one variable: bit x is its value at x. */
export type LeafValues = number;

export const AT_ZERO: LeafValues = 0b01;
export const AT_ONE: LeafValues = 0b10;
export const AT_BOTH: LeafValues = 0b11;

/** The tags of a TSDD: all variables of an outer vtree node are 0, except those of an inner one. */
export interface Tags {
  /**
   * Returns the function of the variables of `node` alone, which must lie between the two vtree nodes of
   * `tag`.
   */
  readonly within: (tag: Edge, node: VtreeNode) => Edge;
  /**
   * Returns the function that is `f` on the variables of `inner`, and needs all other variables of `outer`
   * to be 0.
   */
  readonly pad: (outer: VtreeNode, inner: VtreeNode, f: Edge) => Edge;
}

/** An edge is read at a vtree node that contains its own, as a function of that node's variables. */
export interface Rule {
  /** The function that is always true. */
  readonly full: (node: VtreeNode) => Edge;
  readonly ofLeaf: (leaf: VtreeNode, values: LeafValues) => Edge;
  readonly valuesOf: (f: Edge, leaf: VtreeNode) => LeafValues;
  /** Pushes the compressed partition of `f` at an inner node. The paper calls this normalizing. */
  readonly expand: (f: Edge, node: VtreeNode) => void;
  /**
   * Pops a compressed partition that is sorted by sub, so with FALSE first, and returns its canonical
   * edge.
   */
  readonly trim: (node: VtreeNode, base: number) => Edge;
  /** Called when edges have moved, so that a rule can drop any that it has cached. */
  readonly forget?: () => void;
  readonly tags?: Tags;
}

export interface RuleContext {
  readonly store: SententialStore;
  readonly vtree: Vtree;
  /** The negation of `f`, read at `node`. */
  readonly not: (f: Edge, node: VtreeNode) => Edge;
}

export interface SententialKind {
  readonly name: string;
  readonly summary: string;
  /** The meaning of the variables that an edge skips. */
  readonly skipped: 'free' | 'zero';
  readonly rule: (context: RuleContext) => Rule;
}
