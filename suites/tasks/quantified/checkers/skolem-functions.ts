/**
 * Checks Skolem functions against their specification, starting from the AIGER text that the user gets.
 *
 * The variants read the specification through `GateGraph` and `Tseitin`, and build the functions with them. A
 * fault there would deceive a checker that did the same, so this one composes and encodes circuits itself,
 * with no simplification. No synthesis variant uses the SAT solver.
 */
import { z } from 'zod';
import { Solver } from '../../../../variants/algorithms/sat/cdcl/solver.ts';
import {
  type Circuit,
  FALSE,
  type Gate,
  isNegated,
  type Signal,
  sourceOf,
} from '../../../../variants/problems/circuit.ts';
import type { Qbf, Quantifier } from '../../../../variants/problems/qbf.ts';
import type { Answer } from '../../../core/task.ts';
import { aiger } from '../../../formats/circuits/aiger.ts';
import { Source } from '../../../formats/io/source.ts';
import { countBySimulation } from '../../boolean/checkers/simulate-circuit.ts';

type Clause = readonly Signal[];

const witnessSchema = z.object({ file: z.object({ text: z.string() }) });

const boundBy = ({ prefix }: Qbf, quantifier: Quantifier): number[] =>
  prefix.flatMap((block) => (block.quantifier === quantifier ? block.variables : []));

export function readFunctions(witness: unknown): Circuit | undefined {
  const text = witnessSchema.safeParse(witness).data?.file.text;
  const read = text === undefined ? undefined : aiger.read(new Source('functions', Buffer.from(text)), {});
  return read?.type === 'circuit' ? read : undefined;
}

/** A circuit over the universals and then the existentials of `qbf`, to which gates are appended as given. */
function createComposition(qbf: Qbf) {
  const variables = [...boundBy(qbf, 'forall'), ...boundBy(qbf, 'exists')];
  const gates: Gate[] = [];
  const addGate = (gate: Gate): Signal => 2 * (variables.length + gates.push(gate));

  /** Returns the signals of the outputs. */
  function addCircuit(circuit: Circuit, inputs: readonly Signal[]): Signal[] {
    const signals = [FALSE, ...inputs];
    const translate = (signal: Signal) => signals[sourceOf(signal)] ^ Number(isNegated(signal));
    for (const { type, operands } of circuit.gates)
      signals.push(addGate({ type, operands: operands.map(translate) }));
    return circuit.outputs.map(({ signal }) => translate(signal));
  }

  /** Returns the matrix as clauses, with `values` in place of `variables`. */
  function addMatrix(values: readonly Signal[]): Clause[] {
    const { matrix } = qbf;
    const byVariable = new Array<Signal>(variables.length);
    variables.forEach((variable, at) => (byVariable[variable - 1] = values[at]));
    if (matrix.type !== 'cnf') return [addCircuit(matrix, byVariable).slice(0, 1)];
    const translate = (literal: number) => byVariable[Math.abs(literal) - 1] ^ Number(literal < 0);
    return matrix.clauses.map((clause) => clause.map(translate));
  }

  const inputs = variables.map((_, at): Signal => 2 * (at + 1));
  return { inputs, gates, addGate, addCircuit, addMatrix };
}

type Composition = ReturnType<typeof createComposition>;

/**
 * Returns a solver in which `premises` hold, and a function that gives the literal of a signal. A gate is
 * encoded only once it is needed, which keeps the early calls small.
 */
function encode({ gates, inputs }: Composition, premises: readonly Clause[]) {
  const solver = new Solver();
  const falseLiteral = solver.addVariable();
  solver.addClause([-falseLiteral]);
  const variables = new Map([[sourceOf(FALSE), falseLiteral]]);
  const known = (signal: Signal) => (isNegated(signal) ? -1 : 1) * (variables.get(sourceOf(signal)) ?? 0);
  const gateAt = (source: number) => (source > inputs.length ? gates[source - inputs.length - 1] : undefined);

  function defineIte([condition, then, otherwise]: readonly number[]): number {
    const output = solver.addVariable();
    for (const sign of [1, -1]) {
      solver.addClause([-condition, -sign * then, sign * output]);
      solver.addClause([condition, -sign * otherwise, sign * output]);
    }
    return output;
  }

  function define({ type, operands }: Gate): number {
    const literals = operands.map(known);
    if (type === 'ite') return defineIte(literals);
    if (type === 'xor') return literals.reduce((parity, literal) => defineIte([literal, -parity, parity]));
    // An AND is an OR with its output and operands negated.
    const [output, sign] = [solver.addVariable(), type === 'or' ? 1 : -1];
    solver.addClause([-sign * output, ...literals.map((literal) => sign * literal)]);
    for (const literal of literals) solver.addClause([sign * output, -sign * literal]);
    return output;
  }

  function toLiteral(signal: Signal): number {
    const cone = new Set(known(signal) === 0 ? [sourceOf(signal)] : []);
    for (const source of cone)
      for (const operand of gateAt(source)?.operands ?? [])
        if (known(operand) === 0) cone.add(sourceOf(operand));
    for (const source of [...cone].sort((a, b) => a - b)) {
      const gate = gateAt(source);
      variables.set(source, gate === undefined ? solver.addVariable() : define(gate));
    }
    return known(signal);
  }

  for (const clause of premises) solver.addClause(clause.map(toLiteral));
  return { solver, toLiteral };
}

/** Makes one SAT call for each conclusion, which is far easier than one call for their conjunction. */
function entails(
  composition: Composition,
  premises: readonly Clause[],
  conclusions: readonly Clause[],
): boolean {
  const { solver, toLiteral } = encode(composition, premises);
  return conclusions.every((clause) => {
    const literals = clause.map(toLiteral);
    if (solver.solve(literals.map((literal) => -literal)) !== undefined) return false;
    solver.addClause(literals);
    return true;
  });
}

export function hasModel(qbf: Qbf): boolean {
  const composition = createComposition(qbf);
  return encode(composition, composition.addMatrix(composition.inputs)).solver.solve() !== undefined;
}

/**
 * Returns the fields of the answer that the functions prove, or a description of their flaw. The functions
 * are right if they satisfy the specification on every input for which some outputs do. They then succeed on
 * exactly the realizable inputs, which simulation counts.
 */
export function answerProvedBy(functions: Circuit, qbf: Qbf): Answer | string {
  const [universals, existentials] = [boundBy(qbf, 'forall').length, boundBy(qbf, 'exists').length];
  if (functions.inputs.length !== universals || functions.outputs.length !== existentials)
    return 'its circuit has other inputs or outputs than the specification';
  const composition = createComposition(qbf);
  const inputs = composition.inputs.slice(0, universals);
  const withFunctions = composition.addMatrix([...inputs, ...composition.addCircuit(functions, inputs)]);
  if (entails(composition, [], withFunctions))
    return { realizability: 'full', realizableInputs: String(1n << BigInt(universals)) };

  const withAnyOutputs = composition.addMatrix(composition.inputs);
  if (!entails(composition, withAnyOutputs, withFunctions))
    return 'its functions fail on an input that is realizable';
  if (!hasModel(qbf)) return { realizability: 'nullary', realizableInputs: '0' };
  const clauses = withFunctions.map((operands) => composition.addGate({ type: 'or', operands }));
  const signal = composition.addGate({ type: 'and', operands: clauses });
  const count = countBySimulation({
    type: 'circuit',
    inputs: composition.inputs.map(String),
    gates: composition.gates,
    outputs: [{ name: 'succeeds', signal }],
  });
  return {
    realizability: 'partial',
    ...(count && { realizableInputs: String(count[0] >> BigInt(existentials)) }),
  };
}
