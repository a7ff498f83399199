/** Builds the diagrams of a circuit, a CNF or a word list in a forest that the caller keeps. */
import { makeDistinct } from '../suites/core/distinct-names.ts';
import { compile as compileTask } from '../suites/tasks/boolean/compile.ts';
import { executeInOrder } from '../variants/algorithms/compile/in-order.ts';
import { transfer } from '../variants/diagrams/boolean/change-order.ts';
import { kinds } from '../variants/diagrams/boolean/kinds/index.ts';
import type { Edge } from '../variants/kernel/edge.ts';
import type { Compilable } from '../variants/problems/program/build-program.ts';
import type { OrderedProgram } from '../variants/problems/program/ordered-program.ts';
import { findKind, type KindName, readMaxNodes } from './arguments.ts';
import { BooleanHandle } from './boolean/diagram.ts';
import { presentForest } from './boolean/forest.ts';
import { BooleanState } from './boolean/state.ts';
import type { BooleanForest, BooleanKind, Diagram } from './boolean/types.ts';
import type { InstanceRequest } from './instance-request.ts';
import { loadRequest } from './request.ts';
import { Variables } from './variables.ts';

/** The options are those of the instance and of the task `compile`, such as `order`. */
export type CompileRequest<Kind extends string = string> = InstanceRequest & {
  /** The default is `cfbdd`. */
  readonly kind?: KindName<Kind, BooleanKind>;
};

export interface Compiled {
  /** Its variables are numbered as the instance declares them, and have its names if it gives any. */
  readonly forest: BooleanForest;
  /** A diagram for each output of a circuit, or the one diagram of a CNF or word list. */
  readonly outputs: Diagram[];
  readonly outputNames: string[];
  /** What bears on the diagrams, and was left out of the file or guessed. */
  readonly notices: readonly string[];
}

function declareVariables(problem: Compilable, count: number): Variables {
  if (problem.type === 'circuit') return new Variables(makeDistinct(problem.inputs));
  const names = problem.type === 'cnf' ? problem.names : undefined;
  if (names === undefined) return new Variables(count);
  return new Variables(makeDistinct(Array.from({ length: count }, (_, at) => names[at] ?? `x${at + 1}`)));
}

function buildOutputs(state: BooleanState, program: OrderedProgram): Edge[] {
  if (!program.sifts || state.kind.swapsLevels === true) return executeInOrder(program, state.forest);
  const proxy = state.clearProxy();
  return transfer(proxy, executeInOrder(program, proxy), state.forest);
}

/** Bad input throws `InputError`. */
export function compile<Kind extends string>(request: CompileRequest<Kind>): Compiled {
  const kind = findKind(request.kind ?? 'cfbdd', kinds);
  const maxNodes = readMaxNodes(request);
  const { loaded, options } = loadRequest(request, compileTask.name, kind.name);
  const problem = loaded.problem as Compilable;
  const job = compileTask.toInput(problem, options);
  const state = new BooleanState(kind, declareVariables(problem, job.variables), maxNodes);
  const roots = state.owner.runOnce(() => buildOutputs(state, job));
  return {
    forest: presentForest(state),
    outputs: roots.map((value) => new BooleanHandle(state, { value })),
    outputNames: problem.type === 'circuit' ? problem.outputs.map(({ name }) => name) : ['f'],
    notices: loaded.notices ?? [],
  };
}
