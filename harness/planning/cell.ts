import {
  type CellName,
  type CellRecord,
  FORMAT,
  type SolvedRecord,
  type UnsolvedRecord,
} from '../../reports/records/record.ts';
import type { Limits } from '../../reports/records/run.ts';
import type { Instance } from '../../suites/core/instances.ts';
import type { Claim } from '../../suites/experiments/presentation.ts';

/**
 * Everything that a process needs to run one cell. It is plain data, so it can be sent to another machine.
 */
export interface Cell {
  readonly name: CellName;
  /** The file of an instance that is not generated. */
  readonly file?: Instance['file'];
  /** What was left out of that file. Its record repeats this. */
  readonly notices?: readonly string[];
  readonly limits: Limits;
  /** The number of cores that the cell keeps busy, if more than one. It counts as that many jobs. */
  readonly cores?: number;
  /** A timed cell takes turns with its rivals. Any other is exact: it is solved once, cold. */
  readonly isTimed: boolean;
  /** Which of a timed cell's turns this is, from 1. */
  readonly turn?: number;
  /** The setting that a peer chose in its first turn. */
  readonly setting?: string;
  /** The strategy that was chosen in the first turn. */
  readonly strategy?: string;
  /** A trial of `advise` is in a hurry, so it is not solved again for its peak of live nodes. */
  readonly trial?: {
    /** The limit on loading, and on checking. */
    readonly stageSeconds: number;
    /** The limit on all stages together. */
    readonly totalSeconds: number;
    /** Whether its answer is checked by itself, and not only against those of the others. */
    readonly isChecked: boolean;
    /** A solve that is shorter than this is also timed warm. */
    readonly warmsBelowSeconds: number;
  };
  /** Whether the variant is an outside program, whose memory is limited without Node's share. */
  readonly isOutside?: boolean;
  /** The absolute path of the user's `--config`. */
  readonly config?: string;
}

type WithoutName<Record> = Omit<Record, keyof CellName | 'format'>;

/** A record without the fields that identify its cell. */
export type Result = SolvedResult | WithoutName<UnsolvedRecord>;
export type SolvedResult = WithoutName<SolvedRecord>;

export const toRecord = ({ name, notices = [] }: Cell, result: Result): CellRecord => ({
  format: FORMAT,
  ...name,
  ...result,
  ...(notices.length > 0 && { notices: [...notices] }),
});

export const UNREPEATABLE = 'a repeat gave another answer';

export function unsolved(status: UnsolvedRecord['status'], message: string, limit?: number): Result {
  return { status, check: 'unchecked', message, limit, metrics: {} };
}

/** When a question gets further turns. It is plain data, so that another machine can take the turns. */
export interface TurnRules {
  readonly budgetSeconds: number;
  /** Whether turns are added while two contenders share a rank. */
  readonly settlesTies: boolean;
  /** Turns are added while one of these is undecided. */
  readonly claims?: readonly Claim[];
}

export interface Executor {
  /**
   * Runs a cell and resolves with its result, even if it crashes. If `signal` aborts, it kills the cell
   * and rejects.
   */
  readonly execute: (cell: Cell, signal: AbortSignal) => Promise<Result>;
  /** Takes all the turns of one question in one place, and resolves with the result of each cell. */
  readonly executeTurns?: (
    cells: readonly Cell[],
    rules: TurnRules,
    signal: AbortSignal,
  ) => Promise<readonly Result[]>;
  /** Called when the run ends, whether it finished or not. */
  readonly close: () => void | Promise<void>;
  /** The processor models that the cells ran on, if they ran on other machines. */
  readonly cpus?: () => readonly string[];
}

export type OpenExecutor = (run: {
  readonly jobs: number;
  readonly cells: number;
  /** The results folder, if there is one. */
  readonly folder?: string;
}) => Executor;
