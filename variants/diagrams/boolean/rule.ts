/**
 * The definition of a diagram kind: how a node is reduced, and the inverse of that.
 *
 * Levels count from the terminals, at 0, up to the first variable. An edge has no meaning alone: it is
 * always *seen from* a level, and then denotes a function of the variables at that level and below. The
 * levels between there and its node are skipped, and the kinds differ in what that means.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { NodeStore } from '../../kernel/node-store.ts';
import type { Bit } from '../../problems/program/operator.ts';

/**
 * How the variables of a run of skipped levels are set. No reduction rule distinguishes more cases than
 * these, which is why a run of any length can be crossed in one step.
 */
export type Pattern = typeof ALL_LOW | typeof ALL_HIGH | typeof MIXED;
export const ALL_LOW = 0;
export const ALL_HIGH = 1;
export const MIXED = 2;

export interface Rule {
  /**
   * What skipping a level means: there is `none`, the variable is `free`, the variable must be
   * `zero`, or the meaning `varies` from edge to edge.
   */
  readonly skipping: 'none' | 'free' | 'zero' | 'varies';
  /** False and true, seen from level 0. */
  readonly terminals: readonly [Edge, Edge];
  /** The canonical edge, seen from `level`, with these cofactors, seen from the level below. */
  readonly node: (level: number, low: Edge, high: Edge) => Edge;
  /** The inverse of `node`. */
  readonly cofactor: (edge: Edge, level: number, value: Bit) => Edge;
  /**
   * Sets the levels between `level` and `floor` by `pattern`, and returns the resulting edge as seen from
   * `floor`.
   */
  readonly cross: (edge: Edge, level: number, floor: number, pattern: Pattern) => Edge;
  /** Negation in constant time. A kind that has it keeps its complement flag in the lowest bit. */
  readonly negate?: (edge: Edge) => Edge;
  /** The rule and flags of an edge seen from `level`, for a picture. */
  readonly edgeText?: (edge: Edge, level: number) => string;

  // The remaining members are for kinds whose edges or nodes hold a second level.

  /** Returns the edge to the node itself, past any slot that only holds a tag. */
  readonly target?: (edge: Edge) => Edge;
  /** The level of the node, and the lowest level that it covers. By default both are its label. */
  readonly levelOf?: (edge: Edge) => number;
  readonly lowestLevelOf?: (edge: Edge) => number;
  /** The level down to which the edge can be crossed in one step. By default it is the level of its node. */
  readonly floor?: (edge: Edge, level: number) => number;
  /** Computes `Runs.span` in one step if the rule can, and returns NO_EDGE otherwise. */
  readonly span?: (level: number, floor: number, allLow: Edge, mixed: Edge, allHigh: Edge) => Edge;
}

export type RuleStore = Pick<NodeStore, 'unique' | 'label' | 'low' | 'high'>;

export interface Kind {
  readonly name: string;
  readonly summary: string;
  /** The number of bits of an edge that the rule uses. */
  readonly flagBits: number;
  /**
   * Whether `reordering/swap.ts` can swap two levels in place. It knows the quasi-reduced, the fully reduced and
   * the zero-suppressed rule, with no flag or with a complement flag that a stored low edge never has.
   */
  readonly swapsLevels?: boolean;
  readonly createRule: (store: RuleStore, levels: number) => Rule;
}

export const COMPLEMENT = 1;

/** The `cross` of a kind whose skipped variables do not matter, or that skips none. */
export const crossFreely = (edge: Edge): Edge => edge;
