/** The context of every operation: a kernel, one kind's rule on it, and the two constants. */
import type { Edge } from '../../../kernel/edge.ts';
import type { Kernel } from '../../../kernel/kernel.ts';
import { type Bit, type Operator, preservesZero } from '../../../problems/program/operator.ts';
import type { Rule } from '../rule.ts';

export interface Context extends Pick<Kernel, 'store' | 'cache'> {
  readonly rule: Rule;
  readonly levels: number;
  /** The steps after which apply goes on level by level, if not the usual number. */
  readonly depthFirstSteps?: number;
  /** The rule's `floor`, or its default. It returns `level` itself if the edge must be split there. */
  readonly floorOf: (edge: Edge, level: number) => number;
  /** False or true, seen from `level`. */
  readonly constant: (value: Bit, level: number) => Edge;
}

/** Tests whether the result of `operator` skips a level in the same way wherever both operands do. */
export const ignoresRuns = ({ skipping }: Rule, operator: Operator): boolean =>
  skipping === 'zero' ? preservesZero(operator) : skipping !== 'varies';

/** The cache tags of the operations. The tags 1 to 14 are the binary operators. */
export const ITE = 16;
export const RESTRICT = 17;
export const EXISTS = 18;
export const FORALL = 19;
export const RAISE = 20;
export const SUBSTITUTE = 21;

/** Returns a cache tag for a result that depends on the level from which the operands are seen. */
export const tagAt = (tag: number, level: number): number => tag | (level << 5);
