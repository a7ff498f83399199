/** Builds programs under a static variable order. An order lists the variables from the top. */
import { type Circuit, sourceOf } from '../problems/circuit.ts';
import { type Cnf, listConstraints, renameVariables } from '../problems/cnf.ts';
import { buildProgram, type Compilable } from '../problems/program/build-program.ts';
import { operandsOf, type Program, readsResults } from '../problems/program/program.ts';
import { depthFirstOrder } from './depth-first.ts';
import { force } from './force.ts';

export type StaticOrder = 'input' | 'reverse' | 'structure' | 'force';

function createRenaming(order: readonly number[]): (literal: number) => number {
  const places = new Int32Array(order.length + 1);
  order.forEach((variable, at) => (places[variable] = at + 1));
  return (literal) => (literal > 0 ? places[literal] : -places[-literal]);
}

/** Returns the same operations, with variable i of the result standing for `order[i - 1]`. */
export function permuteProgram(program: Program, order: readonly number[]): Program {
  const rename = createRenaming(order);
  const result = { ...program, operands: program.operands.slice() };
  program.instructions.forEach((instruction, step) => {
    if (readsResults(instruction)) return;
    const literals = operandsOf(result, step);
    literals.set(literals.map(rename).sort((a, b) => Math.abs(a) - Math.abs(b)));
  });
  return result;
}

const reverseOrder = (variables: number) => Array.from({ length: variables }, (_, at) => variables - at);

function orderCircuit(circuit: Circuit, method: StaticOrder): number[] {
  if (method === 'reverse') return reverseOrder(circuit.inputs.length);
  if (method === 'structure') return depthFirstOrder(circuit);
  // Gates are vertices too, and each shares a hyperedge with its operands.
  const firstGate = circuit.inputs.length + 1;
  const hyperedges = circuit.gates.map(({ operands }, at) => [
    firstGate + at,
    ...operands.map(sourceOf).filter(Boolean),
  ]);
  return force(firstGate + circuit.gates.length, hyperedges).filter(
    (source) => source > 0 && source < firstGate,
  );
}

function orderCnf(cnf: Cnf, method: StaticOrder): number[] {
  const { variables } = cnf;
  if (method === 'reverse') return reverseOrder(variables);
  const hyperedges = listConstraints(cnf).map((clause) => clause.map((literal) => Math.abs(literal) - 1));
  const all = Array.from({ length: variables }, (_, vertex) => vertex);
  return (
    method === 'force' ? force(variables, hyperedges) : [...new Set([...hyperedges.flat(), ...all])]
  ).map((vertex) => vertex + 1);
}

/**
 * `order` is absent if it is the input order. A word list always keeps its input order, which is its
 * structure.
 */
export function buildOrderedProgram(
  problem: Compilable,
  method: StaticOrder,
): { program: Program; order?: number[] } {
  if (method === 'input' || problem.type === 'word-list') return { program: buildProgram(problem) };
  if (problem.type === 'circuit') {
    const order = orderCircuit(problem, method);
    return { program: permuteProgram(buildProgram(problem), order), order };
  }
  // The schedule of a CNF follows the order, so here the renaming comes first.
  const order = orderCnf(problem, method);
  const rename = createRenaming(order);
  return {
    program: buildProgram(renameVariables(problem, rename)),
    order,
  };
}
