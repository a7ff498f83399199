/**
 * The types of a `--config` module. They are written out here, so that they need no types of Node and stay as
 * they are when our inner ones grow. `harness/planning/config.ts` checks a module when it is loaded.
 */
import type { Presentation, Selector } from '../suites/experiments/presentation.ts';
import type { Kind } from '../variants/diagrams/boolean/rule.ts';
import type { Probe } from '../variants/kernel/probe.ts';
import type { Cnf } from '../variants/problems/cnf.ts';
import type { PetriNet } from '../variants/problems/petri-net.ts';
import type { Problem } from '../variants/problems/problem.ts';
import type { Program } from '../variants/problems/program/program.ts';
import type { Qbf } from '../variants/problems/qbf.ts';

type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json };
type Answer = Readonly<Record<string, Json>>;
type Metrics = Readonly<Record<string, number | string | readonly number[]>>;
type OptionValue = string | number | boolean;
/** The options that were set. One that is absent has its default. */
type Options = Readonly<Record<string, OptionValue>>;

/** What a variant measured itself, in another process. It replaces our own measurement. */
export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds?: number;
  readonly peakRssBytes?: number;
  readonly baseRssBytes?: number;
  /** The seconds of each phase, by its name. */
  readonly phases?: Readonly<Record<string, number>>;
}

interface Unsolved {
  readonly status: 'unknown' | 'unsupported' | 'memout';
  readonly message: string;
}

interface Found {
  readonly answer: Answer;
  readonly witness?: Json;
  /** The time that the variant measured itself, in place of ours. */
  readonly seconds?: number;
}

/** `metrics` is called once the clock has stopped. */
export type Outcome = (Found & { readonly metrics?: () => Metrics; readonly usage?: Usage }) | Unsolved;

export interface Host {
  readonly memoryBytes: number;
  /** The number of nodes of 20 bytes that a store may reserve. */
  readonly maxNodes: number;
  /** Puts a process, and those that it starts, under the memory limit. It is killed when the cell ends. */
  readonly watch: (pid: number) => void;
  /** Returns the path of the instance in `format`, or without one that of the user's file, if there is such a file. */
  readonly fileOf: (format?: string) => string | undefined;
  /** Reports a proved lower bound on a field of the answer, which a cell that hits a limit keeps. */
  readonly atLeast: (field: string, value: number) => void;
}

export interface Variant<Input = unknown> {
  readonly name: string;
  readonly summary: string;
  /** The version of whatever it uses beyond the module's own imports. */
  version?(): string;
  /** This is not timed. The function that it returns is, and must start from nothing at each call. */
  prepare(input: Input, options: Options, host: Host): Solve | Promise<Solve>;
}

type Solve = (probe: Probe) => Outcome | Promise<Outcome>;

export interface OutsideProgram {
  readonly name: string;
  readonly summary: string;
  /** No shell reads it. `{file}` stands for the instance, and `{option:NAME}` for the value of an option. */
  readonly command: readonly string[];
  /** The format that the instance is written in. Without it, the program gets only files, as they are. */
  readonly format?: string;
  /** Whether a program of the format `program` reorders its variables when the file asks for that. */
  readonly sifts?: boolean;
  /** Its version, or a command that prints it. */
  readonly version?: string | readonly string[];
  /** Only the format `program` has a default, which reads one line of JSON. */
  readonly read?: (reply: {
    readonly status: number;
    readonly stdout: string;
    readonly stderr: string;
  }) => (Found & { readonly metrics?: Metrics }) | Unsolved | undefined;
}

export interface InstanceFamily {
  readonly name: string;
  readonly summary: string;
  readonly sizes: { readonly min: number; readonly max: number };
  /** The generators, by the name of their task. The first task is the default. */
  readonly tasks: Readonly<
    Record<
      string,
      {
        readonly problem: (size: number, options: Options) => Problem;
        readonly answer?: (size: number, options: Options) => Answer | undefined;
      }
    >
  >;
}

interface Grid {
  /** Each is `family:N`, `family:A..B`, or a pattern of files under the module's folder. */
  readonly instances: readonly string[];
  readonly task?: string;
  readonly variants?: readonly string[];
  /** An option with a list of values is swept. */
  readonly options?: Readonly<Record<string, OptionValue | readonly OptionValue[]>>;
  readonly timeoutSeconds?: number;
}

export interface Experiment extends Omit<Presentation, 'views'>, Partial<Pick<Presentation, 'views'>> {
  readonly setup: (scale: 'smoke' | 'quick' | 'paper') => {
    readonly grids: readonly Grid[];
    readonly timeoutSeconds?: number;
    readonly memoryBytes?: number;
    readonly repeat?: number;
    /** Selects the cells that are timed in turns. By default all are. */
    readonly timed?: readonly Selector[];
    readonly note?: string;
    readonly conclusive?: boolean;
  };
}

type Contenders<Input> = readonly (Variant<Input> | OutsideProgram)[];

export interface Config {
  /** Each becomes a variant of `compile`, `count` and `census`. */
  readonly kinds?: readonly Kind[];
  /** The variants, by the name of their task. */
  readonly variants?: {
    readonly compile?: Contenders<Program & { readonly sifts: boolean }>;
    readonly count?: Contenders<{ readonly cnf: Cnf; readonly sifts: boolean }>;
    readonly sat?: Contenders<Cnf>;
    readonly qbf?: Contenders<Qbf>;
    readonly reach?: Contenders<{ readonly net: PetriNet }>;
    readonly [task: string]: Contenders<unknown> | undefined;
  };
  readonly families?: readonly InstanceFamily[];
  readonly experiments?: readonly Experiment[];
}
