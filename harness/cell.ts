import type { CellName, SolvedRecord, UnsolvedRecord } from '../reports/record.ts';
import type { Limits } from '../reports/run.ts';

/** All that a process needs to run one cell. It is plain data, so it can be sent to another machine. */
export interface Cell {
  readonly name: CellName;
  /** For an instance that is not generated. The path is absolute. */
  readonly file?: { readonly path: string; readonly format: string };
  readonly limits: Limits;
  /** The cores that it keeps busy, if more than one. It counts as that many jobs. */
  readonly cores?: number;
  /** The absolute path of the user's `--config`. */
  readonly config?: string;
}

type WithoutName<Record> = Omit<Record, keyof CellName | 'format'>;

/** What a record says beside which cell it is of. */
export type Result = WithoutName<SolvedRecord> | WithoutName<UnsolvedRecord>;

export function unsolved(status: UnsolvedRecord['status'], message: string, limit?: number): Result {
  return { status, check: 'unchecked', message, limit, metrics: {} };
}

export interface Executor {
  /** Runs a cell to its end, whatever happens to it. If `signal` aborts, it stops the cell and rejects. */
  readonly execute: (cell: Cell, signal: AbortSignal) => Promise<Result>;
  /** Called when the run ends, however it does. */
  readonly close: () => void | Promise<void>;
  /** The processors that cells ran on, if those are other machines'. */
  readonly cpus?: () => readonly string[];
}

export type OpenExecutor = (run: {
  readonly jobs: number;
  readonly cells: number;
  /** The results folder, if there is one. */
  readonly folder?: string;
}) => Executor;
