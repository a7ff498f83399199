/** What the worker tells its supervisor, and what the supervisor tells the executor. */
import type { Result } from '../cell.ts';

export type Stage = 'loading' | 'solving' | 'checking' | 'repeating';

/** The time limit is for solving. The other stages get as long, and never less than this. */
export const MIN_STAGE_SECONDS = 10;

export type Message =
  /** It has started, and waits to be sent its cell. */
  | { readonly type: 'ready' }
  /** A stage begins, and may take this long. */
  | { readonly type: 'stage'; readonly stage: Stage; readonly seconds: number }
  | { readonly type: 'watch'; readonly pid: number }
  | { readonly type: 'bound'; readonly field: string; readonly value: number }
  /** The result so far. It stands if a later stage hits a limit. */
  | { readonly type: 'interim'; readonly result: Result }
  | { readonly type: 'final'; readonly result: Result };

export interface ChildReport {
  readonly result: Result;
  /** From the arrival of the cell to its result. The rest of the child's life is overhead. */
  readonly busySeconds: number;
}

/**
 * The supervisor writes a line end here when it is ready, reads its cell as JSON from standard input,
 * and writes its `Ending` here. Not to standard output, to which a user's variant may print.
 */
export const REPORT_DESCRIPTOR = 3;

/** Names a folder that the child may make. The executor removes it, since a child is killed, not ended. */
export const SCRATCH_VARIABLE = 'DDBENCH_SCRATCH';
