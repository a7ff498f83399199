/** The messages from the worker thread to its supervisor, and from the supervisor to the executor. */
import type { Result } from '../../planning/cell.ts';

export type Stage = 'loading' | 'solving' | 'checking' | 'repeating' | 'replaying';

/** The time limit applies to solving. The other stages get the same time, but never less than this. */
export const MIN_STAGE_SECONDS = 10;

export type Message =
  /** The worker has started, and is waiting for its cell. */
  | { readonly type: 'ready' }
  /** A stage begins, with this time limit. */
  | { readonly type: 'stage'; readonly stage: Stage; readonly seconds: number }
  | { readonly type: 'watch'; readonly pid: number }
  | { readonly type: 'progress'; readonly share: number }
  | { readonly type: 'bound'; readonly field: string; readonly value: number }
  /** The result so far. It becomes the final result if a later stage hits a limit. */
  | { readonly type: 'interim'; readonly result: Result }
  | { readonly type: 'final'; readonly result: Result };

export interface ChildReport {
  readonly result: Result;
  /** The time from the arrival of the cell to its result. The rest of the child's lifetime is overhead. */
  readonly busySeconds: number;
}

/**
 * The supervisor writes a newline to this file descriptor when it is ready, reads its cell as JSON from
 * standard input, and then writes its `ChildReport` here. Standard output is not used, because a user's
 * variant may print to it.
 */
export const REPORT_DESCRIPTOR = 3;

/**
 * This environment variable names a temporary folder that the child may create. The executor removes it,
 * since the child is killed and cannot clean up.
 */
export const SCRATCH_VARIABLE = 'DDBENCH_SCRATCH';
