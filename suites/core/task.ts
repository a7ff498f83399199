/** A task is a question, the variants that answer it, and the way to check an answer. */
import type { Probe } from '../../variants/kernel/probe.ts';
import type { Problem } from '../../variants/problems/problem.ts';
import type { Metric, Metrics } from './metrics.ts';
import type { Option, Options } from './options.ts';

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** The result that all variants must agree on. Big integers are decimal strings. */
export type Answer = Readonly<Record<string, Json>>;

export interface Solved<TaskAnswer extends Answer = Answer> {
  readonly answer: TaskAnswer;
  /** Evidence for the answer, such as a model or a trace. It may differ between variants. */
  readonly witness?: Json;
  /** Called once the clock has stopped, so that measuring a result is not timed as solving. */
  readonly metrics?: () => Metrics;

  /** Solves again, untimed, for metrics whose bookkeeping would slow a solve. It is called last, and once. */
  readonly replay?: () => Metrics;
  /**
   * For a variant that solves in another process: the resources of that process, which replace our own
   * measurement.
   */
  readonly usage?: Usage;
  /** The time that the variant measured itself. It replaces only our own time. */
  readonly seconds?: number;
  /** For a peer that tries several of its own settings: the one that gave this result. */
  readonly setting?: string;
}

export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds?: number;
  readonly peakRssBytes?: number;
  readonly baseRssBytes?: number;
  /** The seconds of each phase, by its name. */
  readonly phases?: Readonly<Record<string, number>>;
}

export interface Unsolved {
  readonly status: 'unknown' | 'unsupported' | 'memout';
  readonly message: string;
}

export type Outcome<TaskAnswer extends Answer = Answer> = Solved<TaskAnswer> | Unsolved;

/** The timed part. Short cells call it many times, and each call must start from nothing. */
export type Solve<TaskAnswer extends Answer = Answer> = (
  probe: Probe,
) => Outcome<TaskAnswer> | Promise<Outcome<TaskAnswer>>;

/** What the process that runs a cell offers to its variant. */
export interface Host {
  /** The memory limit of the cell. */
  readonly memoryBytes: number;
  /** The largest number of nodes that fits within the memory limit. */
  readonly maxNodes: number;
  /** The `setting` of the first turn, which the later turns keep. */
  readonly setting?: string;
  /** What the first turn passed to `keepStrategy`, so that the later turns need not choose again. */
  readonly strategy?: string;
  /** Records what was chosen for the instance before the solve, in words for the user. */
  readonly keepStrategy?: (description: string) => void;
  /** Gives the present stage its whole time limit again. A peer calls it between settings that it tries. */
  readonly restartClock?: () => void;
  /** Puts a process that the variant started, and those that it starts, under the memory limit too. */
  readonly watch: (pid: number) => void;
  /**
   * Returns the path of the instance written in `format`, or without a format the path of the user's own
   * file. Returns undefined if there is no such file.
   */
  readonly fileOf: (format?: string) => string | undefined;
  /**
   * Reports a proved lower bound on a field of the answer. A cell that hits a limit keeps the latest
   * bound.
   */
  readonly atLeast: (field: string, value: number) => void;
  /**
   * Keeps a variable order that was searched for. `lines` is called after the first solve, and returns the
   * lines of a file that the option `order` can read.
   */
  readonly keepOrder?: (lines: () => readonly string[]) => void;
}

export interface Variant<Input = unknown, TaskAnswer extends Answer = Answer> {
  readonly name: string;
  readonly summary: string;
  /** What the field also calls it. A user who gives such a name is pointed here. */
  readonly knownAs?: readonly string[];
  readonly options?: readonly Option[];
  /** Returns false for the options under which it takes part only if it is named. */
  joins?(options: Options): boolean;
  /** The task's `otherMetrics` that `run` also shows when this variant takes part. */
  readonly metrics?: readonly Metric[];
  /** The number of cores that a solve keeps busy, if more than one. */
  cores?(options: Options): number;
  /**
   * Only a peer has this method. It returns the reason why the outside program cannot be run here, if
   * there is one.
   */
  absence?(): string | undefined;
  /** Returns the version of a peer that is present. */
  version?(): string;
  /** The part that is not timed. It may reserve memory and translate the input, but not solve. */
  prepare(input: Input, options: Options, host: Host): Solve<TaskAnswer> | Promise<Solve<TaskAnswer>>;
}

/** `by` names the evidence; `message` says what is wrong. */
export type Verdict =
  | { readonly check: 'verified'; readonly by: string }
  | { readonly check: 'wrong'; readonly message: string }
  | { readonly check: 'unchecked' };

export interface Task<
  TaskProblem extends Problem = Problem,
  Input = unknown,
  TaskAnswer extends Answer = Answer,
> {
  readonly name: string;
  readonly summary: string;
  /** The meaning of each field of the answer. The manual is generated from this and from `witness`. */
  readonly fields: { readonly [Field in keyof TaskAnswer]-?: string };
  /** What the witness holds, if there is one. */
  readonly witness?: string;
  readonly accepts: readonly TaskProblem['type'][];
  readonly options?: readonly Option[];
  /** Setting this option selects this task, unless the user names another. */
  readonly impliedBy?: Option;
  readonly variants: readonly Variant<Input, TaskAnswer>[];
  /** Guides `advise`. Without it, every variant races under every setting from the start. */
  readonly advice?: {
    /** Cheap variants that find good settings for the others. Each leaves the options in `without` alone. */
    readonly scouts?: readonly { readonly variant: string; readonly without?: readonly string[] }[];
    /** The variants that usually win, the likeliest first. */
    readonly favourites: Readonly<Partial<Record<'size' | 'time', readonly string[]>>>;
  };
  /** Whether the problem itself asks this question, so that `advise` takes this task unless one is named. */
  isAskedBy?(problem: TaskProblem): boolean;
  /** The metrics that `run` shows beside time and memory. */
  readonly metrics: readonly Metric[];
  /** The other metrics that the variants report. */
  readonly otherMetrics?: readonly Metric[];
  /**
   * The metric that ranks the variants by size. Variants that report the metric named by `unless` are left
   * out of that ranking.
   */
  readonly size?: {
    readonly metric: string;
    readonly unless?: string;
    /** The same size in the other unit: bytes if `metric` counts nodes, and nodes if it counts bytes. */
    readonly also: string;
  };
  /**
   * Fits the problem of a file to the task. It calls `notify` with whatever the file asks for and the task
   * leaves out or changes.
   */
  adapt?(problem: TaskProblem, notify: (notice: string) => void, options: Options): TaskProblem;
  /**
   * Throws an `InputError` if the problem or the options do not suit the task, before any cell runs.
   * Calling `problem` generates or reads the problem.
   */
  validate?(problem: () => TaskProblem, options: Options): void;
  /** Converts the problem to the input that every variant is given. This is not timed. */
  toInput(problem: TaskProblem, options: Options): Input;
  /** Checks an answer by a method that shares no code with any variant. */
  check(problem: TaskProblem, solved: Solved<TaskAnswer>, options: Options): Verdict;
  /** Returns the names that the problem gives to the entries of a list in the answer, if it has any. */
  names?(problem: TaskProblem): readonly string[] | undefined;
  /** Describes the answer in one line. */
  describe(answer: TaskAnswer, witness?: Json, names?: readonly string[]): string;
}
