/** A proof obligation: a design with its variable order chosen, and its gates turned into a program. */
import { permuteProgram } from '../../orders/static-order.ts';
import { FALSE } from '../../problems/circuit.ts';
import type { Design } from '../../problems/design.ts';
import { buildCircuitProgram } from '../../problems/program/from-circuit.ts';
import type { Program } from '../../problems/program/program.ts';
import { orderFromSpecification } from './order.ts';

export interface Obligation {
  readonly design: Design;
  /** The variable of each input. */
  readonly variableOf: readonly number[];
  /** An output that the specification does not name is not built, and is false. */
  readonly program: Program;
  /** An obligation for each distinct part. */
  readonly parts: readonly Obligation[];
  /** The largest number of variables in this design or any of its parts. */
  readonly variables: number;
}

export function createObligation(
  design: Design,
  method: 'specification' | 'input' = 'specification',
): Obligation {
  const { circuit, specification, hierarchy } = design;
  const order = method === 'input' ? [...circuit.inputs.keys()] : orderFromSpecification(specification);
  const variableOf = new Array<number>(order.length);
  order.forEach((input, at) => (variableOf[input] = at + 1));
  const named = new Set(specification.outputs.flatMap(({ bits }) => bits));
  const outputs = circuit.outputs.map((output, at) =>
    named.has(at) ? output : { ...output, signal: FALSE },
  );
  const program = permuteProgram(
    buildCircuitProgram({ ...circuit, outputs }),
    order.map((input) => input + 1),
  );
  const parts = [...new Set(hierarchy?.parts.map((part) => part.design))].map((part) =>
    createObligation(part, method),
  );
  return {
    design,
    variableOf,
    program,
    parts,
    variables: Math.max(order.length, ...parts.map(({ variables }) => variables)),
  };
}
