/**
 * The normal form in which every solver gets a formula, with its variables numbered in the order of the
 * prefix.
 */
import { type Circuit, type Signal, sourceOf } from '../../problems/circuit.ts';
import { type Cnf, distinctLiterals } from '../../problems/cnf.ts';
import { countMatrixVariables, createQbf, type Qbf } from '../../problems/qbf.ts';
import { normalizeCnf } from '../sat/model.ts';

/** Returns the position of each variable in `order`, from 1. */
export function positionsIn(order: readonly number[], variables: number): Int32Array {
  const positions = new Int32Array(variables + 1);
  order.forEach((variable, at) => (positions[variable] = at + 1));
  return positions;
}

/**
 * Renumbers the variables of `order` as 1, 2, … It must hold every variable that occurs. Tautologies are
 * dropped.
 */
export function renumberCnf({ variables, clauses }: Cnf, order: readonly number[]): Cnf {
  const positions = positionsIn(order, variables);
  const renamed = clauses
    .map((clause) =>
      distinctLiterals(clause.map((literal) => Math.sign(literal) * positions[Math.abs(literal)])),
    )
    .filter((clause) => clause !== undefined);
  return { type: 'cnf', variables: order.length, clauses: renamed };
}

/** `order` must hold every input. */
function renumberCircuit({ inputs, gates, outputs }: Circuit, order: readonly number[]): Circuit {
  const positions = positionsIn(order, inputs.length);
  const renamed = (signal: Signal) =>
    sourceOf(signal) > inputs.length ? signal : 2 * positions[sourceOf(signal)] + (signal & 1);
  return {
    type: 'circuit',
    inputs: order.map((variable) => inputs[variable - 1]),
    gates: gates.map(({ type, operands }) => ({ type, operands: operands.map(renamed) })),
    outputs: outputs.map(({ name, signal }) => ({ name, signal: renamed(signal) })),
  };
}

/** A CNF also loses its tautologies, its repeated literals, and the variables that it does not use. */
export function toPrefixOrder(qbf: Qbf): Qbf {
  const matrix = qbf.matrix.type === 'cnf' ? normalizeCnf(qbf.matrix) : qbf.matrix;
  const used = matrix.type === 'cnf' ? new Set(matrix.clauses.flat().map(Math.abs)) : undefined;
  const blocks = qbf.prefix.map((block) => ({
    ...block,
    variables: block.variables.filter((variable) => used?.has(variable) ?? true),
  }));
  const order = blocks.flatMap(({ variables }) => variables);
  const positions = positionsIn(order, countMatrixVariables(matrix));
  return createQbf(
    blocks.map((block) => ({ ...block, variables: block.variables.map((variable) => positions[variable]) })),
    matrix.type === 'cnf' ? renumberCnf(matrix, order) : renumberCircuit(matrix, order),
  );
}
