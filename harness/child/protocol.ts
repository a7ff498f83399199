/** What the worker tells its supervisor, and what the supervisor tells the executor. */
import type { Result } from '../cell.ts';

export type Stage = 'loading' | 'solving' | 'checking' | 'repeating';

export type Message =
  /** A stage begins, and may take this long. */
  | { readonly type: 'stage'; readonly stage: Stage; readonly seconds: number }
  | { readonly type: 'watch'; readonly pid: number }
  /** The result so far. It stands if a later stage hits a limit. */
  | { readonly type: 'interim'; readonly result: Result }
  | { readonly type: 'final'; readonly result: Result };

export interface Ending {
  readonly result: Result;
  /** From the first stage to the last. The rest of the child's life is overhead. */
  readonly busySeconds: number;
}

/** Not standard output, to which a user's variant may print. */
export const ENDING_DESCRIPTOR = 3;
