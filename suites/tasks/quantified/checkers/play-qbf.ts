/**
 * Decides a quantified formula from its definition, by trying both values of each variable in the order of
 * the prefix.
 */
import type { Circuit } from '../../../../variants/problems/circuit.ts';
import type { Cnf } from '../../../../variants/problems/cnf.ts';
import { countMatrixVariables, type Qbf } from '../../../../variants/problems/qbf.ts';

/**
 * The number of literals and operands visited before the check gives up, which takes a few hundredths of a
 * second.
 */
const BUDGET = 5e6;

/**
 * Evaluates in Kleene's three-valued logic: 1 is true, -1 is false, and 0 is unknown. `values` is indexed
 * by variable.
 */
function evaluateCnf({ clauses }: Cnf, values: Int8Array): number {
  let least = 1;
  for (const clause of clauses) {
    let most = -1;
    for (const literal of clause) most = Math.max(most, literal > 0 ? values[literal] : -values[-literal]);
    least = Math.min(least, most);
  }
  return least;
}

/** `values` must have room for the gates too. */
function evaluateCircuit({ inputs, gates, outputs }: Circuit, values: Int8Array): number {
  const of = (signal: number) => (signal & 1 ? -values[signal >> 1] : values[signal >> 1]);
  values[0] = -1;
  gates.forEach(({ type, operands }, at) => {
    let value = of(operands[0]);
    if (type === 'ite') value = value === 0 ? 0 : of(operands[value > 0 ? 1 : 2]);
    else {
      for (let next = 1; next < operands.length; next++) {
        const other = of(operands[next]);
        value =
          type === 'and' ? Math.min(value, other) : type === 'or' ? Math.max(value, other) : -value * other;
      }
    }
    values[inputs.length + 1 + at] = value;
  });
  return of(outputs[0].signal);
}

/** Returns undefined if the search would take too long. */
export function decideByEnumeration({ prefix, matrix }: Qbf): boolean | undefined {
  const turns = prefix.flatMap(({ quantifier, variables }) =>
    variables.map((variable) => ({ quantifier, variable })),
  );
  const parts = matrix.type === 'cnf' ? matrix.clauses : matrix.gates.map(({ operands }) => operands);
  const cost = parts.reduce((sum, { length }) => sum + length + 1, 1);
  const values = new Int8Array(countMatrixVariables(matrix) + parts.length + 1);
  let budget = BUDGET;

  function play(turn: number): boolean | undefined {
    if ((budget -= cost) < 0) return undefined;
    const value = matrix.type === 'cnf' ? evaluateCnf(matrix, values) : evaluateCircuit(matrix, values);
    if (value !== 0) return value > 0;
    const { quantifier, variable } = turns[turn];
    values[variable] = -1;
    let result = play(turn + 1);
    values[variable] = 1;
    if (result === (quantifier === 'forall')) result = play(turn + 1);
    values[variable] = 0;
    return result;
  }

  return play(0);
}

/** Evaluates the first output of a circuit, where input i is bit i of `point`. */
export function valueAt(circuit: Circuit, point: number): boolean {
  const values = new Int8Array(circuit.inputs.length + circuit.gates.length + 1);
  circuit.inputs.forEach((_, input) => (values[input + 1] = (point >> input) & 1 ? 1 : -1));
  return evaluateCircuit(circuit, values) > 0;
}
