import { createForest } from '../../variants/diagrams/boolean/forest.ts';
import { execute } from '../../variants/diagrams/execute.ts';
import { buildProgram } from '../../variants/problems/program/build-program.ts';

/** The outputs of a circuit under one assignment, gate by gate. */
export function simulate(circuit, inputs) {
  const values = [false, ...inputs];
  const valueOf = (signal) => values[signal >> 1] !== ((signal & 1) === 1);
  for (const { type, operands } of circuit.gates) {
    const given = operands.map(valueOf);
    const ones = given.filter(Boolean).length;
    values.push(
      { and: ones === given.length, or: ones > 0, xor: ones % 2 === 1, ite: given[0] ? given[1] : given[2] }[
        type
      ],
    );
  }
  return circuit.outputs.map(({ signal }) => valueOf(signal));
}

/** Over the source, or over the build where speed matters. */
export const compilerOf =
  ({ createForest, execute, programOf }) =>
  (kind, problem) => {
    const program = programOf(problem);
    const forest = createForest(kind, program.variables);
    const roots = execute(program, forest);
    return { forest, roots, nodes: forest.size(roots), counts: forest.count(roots).map(String) };
  };

export const compileWith = compilerOf({ createForest, execute, programOf: buildProgram });
