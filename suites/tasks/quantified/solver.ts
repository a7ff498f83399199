/**
 * The interface of a QBF solver, independent of the task: `qbf` gives it one formula, and `smallest-bdd`
 * gives it many.
 */
import type { Probe } from '../../../variants/kernel/probe.ts';
import type { Qbf } from '../../../variants/problems/qbf.ts';
import type { Options } from '../../core/options.ts';
import type { Host, Solved, Unsolved, Variant } from '../../core/task.ts';

export interface Decision extends Pick<Solved, 'metrics' | 'usage'> {
  readonly valid: boolean;
  /** The values of the outermost block that win for its player, if the solver can give them. */
  readonly move?: readonly boolean[];
}

/** The timed part. */
export type Decide = (probe: Probe) => Decision | Unsolved | Promise<Decision | Unsolved>;

/** This step is not timed. It may translate the formula, which is in prefix order, but must not solve it. */
export type PrepareFormula = (qbf: Qbf, wantsMove?: boolean) => Decide;

export interface QbfSolver extends Omit<Variant, 'prepare'> {
  /** Reserves the memory that all its solves share. */
  open(options: Options, host: Host): PrepareFormula;
}
