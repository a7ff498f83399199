/** Small quantified formulas, and the truth about them by recursion over the prefix. */
import fc from 'fast-check';
import { Source } from '../../suites/formats/io/source.ts';
import { CircuitBuilder } from '../../variants/problems/circuit.ts';
import { countMatrixVariables, createQbf } from '../../variants/problems/qbf.ts';
import { simulate } from './circuits.ts';
import { literalOver, satisfies, smallCnf } from './formulas.ts';

export const readText = (format, text) => format.read(new Source('file', Buffer.from(text)), {});

/** Gates read anything before them, the constants included. */
export function circuitOver(inputs) {
  const gate = fc.tuple(
    fc.constantFrom('and', 'or', 'xor', 'ite'),
    fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
  );
  return fc.array(gate, { minLength: 1, maxLength: 10 }).map((gates) => {
    const circuit = new CircuitBuilder();
    const signals = [0, ...Array.from({ length: inputs }, (_, at) => circuit.input(`v${at}`))];
    for (const [type, picks] of gates) {
      const operands = picks.map((pick) => signals.at(-1 - ((pick >> 1) % signals.length)) ^ (pick & 1));
      signals.push(type === 'ite' ? circuit.ite(...operands) : circuit[type](operands));
    }
    circuit.output('out', signals.at(-1));
    return circuit.build();
  });
}

/** Few and long clauses, so that a formula with universals is often true. */
const looseCnf = fc.integer({ min: 4, max: 9 }).chain((variables) =>
  fc
    .array(fc.array(literalOver(variables), { minLength: 3, maxLength: 4 }), {
      minLength: variables,
      maxLength: 2 * variables,
    })
    .map((clauses) => ({ type: 'cnf', variables, clauses })),
);

export const smallQbf = fc
  .oneof(smallCnf, looseCnf, fc.integer({ min: 1, max: 6 }).chain(circuitOver))
  .chain((matrix) => {
    const length = countMatrixVariables(matrix);
    const all = Array.from({ length }, (_, at) => at + 1);
    const quantifiers = fc.array(fc.constantFrom('exists', 'forall'), {
      minLength: length,
      maxLength: length,
    });
    return fc.tuple(fc.shuffledSubarray(all, { minLength: length }), quantifiers).map(([order, kinds]) =>
      createQbf(
        order.map((variable, at) => ({ quantifier: kinds[at], variables: [variable] })),
        matrix,
      ),
    );
  });

export const holds = (matrix, values) =>
  matrix.type === 'cnf' ? satisfies(values, matrix.clauses) : simulate(matrix, values)[0];

export function isTrue({ prefix, matrix }) {
  const turns = prefix.flatMap(({ quantifier, variables }) =>
    variables.map((variable) => [quantifier, variable]),
  );
  const values = new Array(countMatrixVariables(matrix)).fill(false);
  function from(at) {
    if (at === turns.length) return holds(matrix, values);
    const [quantifier, variable] = turns[at];
    return [false, true][quantifier === 'exists' ? 'some' : 'every']((value) => {
      values[variable - 1] = value;
      return from(at + 1);
    });
  }
  return from(0);
}

export const assignments = (length) =>
  Array.from({ length: 2 ** length }, (_, bits) =>
    Array.from({ length }, (_, at) => Boolean((bits >> at) & 1)),
  );
