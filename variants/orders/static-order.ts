/** Builds programs under a static variable order. An order lists the variables from the top. */
import { type Circuit, sourceOf } from '../problems/circuit.ts';
import { type Cnf, listConstraints, renameVariables } from '../problems/cnf.ts';
import { buildProgram, type Compilable } from '../problems/program/build-program.ts';
import { operandsOf, type Program, readsResults } from '../problems/program/program.ts';
import { depthFirstOrder } from './depth-first.ts';
import { force } from './force.ts';

export const STATIC_ORDERS = ['input', 'reverse', 'structure', 'force'] as const;
export type StaticOrder = (typeof STATIC_ORDERS)[number];

/** Returns the function that gives each literal its place in `order`, with its sign. */
export function createRenaming(order: readonly number[]): (literal: number) => number {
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

/** Returns nothing for the declared order. A word list always keeps that, since it is its structure. */
export function findStaticOrder(problem: Compilable, method: StaticOrder): number[] | undefined {
  if (method === 'input' || problem.type === 'word-list') return undefined;
  return problem.type === 'circuit' ? orderCircuit(problem, method) : orderCnf(problem, method);
}

/** Variable i of the program stands for `order[i - 1]`. Without an order, it is the declared one. */
export function buildOrderedProgram(problem: Compilable, order?: readonly number[]): Program {
  if (order === undefined) return buildProgram(problem);
  // The schedule of a CNF follows the order, so there the renaming comes first.
  return problem.type === 'cnf'
    ? buildProgram(renameVariables(problem, createRenaming(order)))
    : permuteProgram(buildProgram(problem), order);
}
