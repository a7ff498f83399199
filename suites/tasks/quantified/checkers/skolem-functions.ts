/** Skolem functions held to their specification by SAT calls, on the very text that the user gets. */
import { z } from 'zod';
import { Solver } from '../../../../variants/algorithms/sat/cdcl/solver.ts';
import {
  type Circuit,
  FALSE,
  isNegated,
  type Signal,
  sourceOf,
  TRUE,
} from '../../../../variants/problems/circuit.ts';
import { GateGraph } from '../../../../variants/problems/circuits/gate-graph.ts';
import { Tseitin } from '../../../../variants/problems/circuits/tseitin.ts';
import { countMatrixVariables, type Qbf, type Quantifier } from '../../../../variants/problems/qbf.ts';
import type { Answer } from '../../../core/task.ts';
import { aiger } from '../../../formats/circuits/aiger.ts';
import { Source } from '../../../formats/io/source.ts';
import { countBySimulation } from '../../boolean/checkers/simulate-circuit.ts';

const witnessSchema = z.object({ file: z.object({ text: z.string() }) });

const boundBy = ({ prefix }: Qbf, quantifier: Quantifier): number[] =>
  prefix.flatMap((block) => (block.quantifier === quantifier ? block.variables : []));

export function readFunctions(witness: unknown): Circuit | undefined {
  const text = witnessSchema.safeParse(witness).data?.file.text;
  const read = text === undefined ? undefined : aiger.read(new Source('functions', Buffer.from(text)), {});
  return read?.type === 'circuit' ? read : undefined;
}

function isSatisfiable(graph: GateGraph, signal: Signal): boolean {
  const solver = new Solver();
  new Tseitin(graph, solver).assert(signal);
  return solver.solve() !== undefined;
}

/** One call for each conjunct of the conclusion, which is far easier than one for all. */
function entails(graph: GateGraph, premise: Signal, conclusion: Signal): boolean {
  const solver = new Solver();
  const tseitin = new Tseitin(graph, solver);
  tseitin.assert(premise);
  const { type, operands } = graph.nodes[sourceOf(conclusion)];
  return (type === 'and' && !isNegated(conclusion) ? operands : [conclusion]).every((conjunct) => {
    const literal = tseitin.literalOf(conjunct);
    if (solver.solve([-literal]) !== undefined) return false;
    solver.addClause([literal]);
    return true;
  });
}

/** The matrix, with these signals for the universals and then for the existentials. */
function matrixOn(graph: GateGraph, qbf: Qbf, signals: readonly Signal[]): Signal {
  const byVariable = new Array<Signal>(countMatrixVariables(qbf.matrix)).fill(FALSE);
  qbf.prefix
    .flatMap(({ variables }) => variables)
    .forEach((variable, at) => (byVariable[variable - 1] = signals[at]));
  return graph.add(qbf.matrix, byVariable)[0];
}

export function hasModel(qbf: Qbf): boolean {
  const graph = new GateGraph();
  const signals = qbf.prefix.flatMap(({ variables }) => variables.map(() => graph.variable()));
  return isSatisfiable(graph, matrixOn(graph, qbf, signals));
}

/**
 * The fields of the answer that the functions prove, or their flaw. They are right if no input has some
 * outputs that satisfy the specification while theirs do not. Then they succeed on just the realizable inputs.
 */
export function answerProvedBy(functions: Circuit, qbf: Qbf): Answer | string {
  const [universals, existentials] = [boundBy(qbf, 'forall'), boundBy(qbf, 'exists')];
  if (functions.inputs.length !== universals.length || functions.outputs.length !== existentials.length)
    return 'its circuit has other inputs or outputs than the specification';
  const graph = new GateGraph();
  const inputs = universals.map(() => graph.variable());
  const succeeds = matrixOn(graph, qbf, [...inputs, ...graph.add(functions, inputs)]);
  const gates = graph.nodes.flatMap(({ type, operands }) => (type === 'variable' ? [] : { type, operands }));
  if (entails(graph, TRUE, succeeds))
    return { realizability: 'full', realizableInputs: String(1n << BigInt(inputs.length)) };

  const couldSucceed = matrixOn(graph, qbf, [...inputs, ...existentials.map(() => graph.variable())]);
  if (!entails(graph, couldSucceed, succeeds)) return 'its functions fail on an input that is realizable';
  if (!isSatisfiable(graph, succeeds)) return { realizability: 'nullary', realizableInputs: '0' };
  const count = countBySimulation({ ...functions, gates, outputs: [{ name: 'succeeds', signal: succeeds }] });
  return { realizability: 'partial', ...(count && { realizableInputs: String(count[0]) }) };
}
