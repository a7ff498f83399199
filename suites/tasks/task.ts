/** A task is a question, the variants that answer it, and the way to check an answer. */
import type { Problem } from '../../variants/problems/problem.ts';
import type { Probe } from '../../variants/probe.ts';
import type { Metric, Metrics } from '../metrics.ts';
import type { Option, Options } from '../options.ts';

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };

/** What all variants must agree on. Big integers are decimal strings. */
export type Answer = Readonly<Record<string, Json>>;

export interface Solved<TaskAnswer extends Answer = Answer> {
  readonly answer: TaskAnswer;
  /** Evidence for the answer, such as a model or a trace. It may differ between variants. */
  readonly witness?: Json;
  /** Called once the clock has stopped, so that measuring a result is not timed as solving. */
  readonly metrics?: () => Metrics;
  /** For a variant that solves in another process: what that process took, in place of ours. */
  readonly usage?: Usage;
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
  /** The most nodes of a store that the memory limit leaves room for. */
  readonly maxNodes: number;
  /** Puts a process that the variant started under the memory limit too. */
  readonly watch: (pid: number) => void;
  /** The path of the instance in a format, or without one of the user's own file. Undefined if there is none. */
  readonly fileOf: (format?: string) => string | undefined;
  /** Says that a field of the answer has been shown to be at least this. A cell that hits a limit keeps the latest. */
  readonly atLeast: (field: string, value: number) => void;
}

export interface Variant<Input = unknown, TaskAnswer extends Answer = Answer> {
  readonly name: string;
  readonly summary: string;
  readonly options?: readonly Option[];
  /** Those among its task's other metrics that `run` shows when it takes part. */
  readonly metrics?: readonly Metric[];
  /** The cores that a solve keeps busy, if more than one. */
  cores?(options: Options): number;
  /** Only a peer has this. It says why the outside program cannot be run here, if it cannot. */
  absence?(): string | undefined;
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
  /** What each field of the answer means. The manual is made from this and `witness`. */
  readonly fields: { readonly [Field in keyof TaskAnswer]-?: string };
  /** What the witness holds, if there is one. */
  readonly witness?: string;
  readonly accepts: readonly TaskProblem['type'][];
  readonly options?: readonly Option[];
  /** Giving this option asks for this task, unless another is named. */
  readonly impliedBy?: Option;
  readonly variants: readonly Variant<Input, TaskAnswer>[];
  /** What `run` shows beside time and memory. */
  readonly metrics: readonly Metric[];
  /** What else its variants report. */
  readonly otherMetrics?: readonly Metric[];
  /** The metric by which one variant is smaller than another. Those that report the metric `unless` do not compare. */
  readonly size?: { readonly metric: string; readonly unless?: string };
  /** Refuses options that do not fit the problem, before any cell runs. `problem` makes it if need be. */
  validate?(problem: () => TaskProblem, options: Options): void;
  /** The input that every variant is given. Not timed. */
  toInput(problem: TaskProblem, options: Options): Input;
  /** Judges an answer by means that share no code with any variant. */
  check(problem: TaskProblem, solved: Solved<TaskAnswer>, options: Options): Verdict;
  /** The answer in a line, for people. */
  describe(answer: TaskAnswer, witness?: Json): string;
}
