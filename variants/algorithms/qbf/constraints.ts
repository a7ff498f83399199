/** Builds common constraints of encodings as gates. */
import { type CircuitBuilder, not, type Signal } from '../../problems/circuit.ts';

/** Uses the pairwise encoding. */
export function exactlyOne(circuit: CircuitBuilder, choices: readonly Signal[]): Signal {
  const exclusions = choices.flatMap((first, at) =>
    choices.slice(at + 1).map((second) => circuit.or([not(first), not(second)])),
  );
  return circuit.and([circuit.or(choices), ...exclusions]);
}

/** One clause: if all the premises hold, so does one of the conclusions. */
export const implies = (
  circuit: CircuitBuilder,
  premises: readonly Signal[],
  conclusions: readonly Signal[],
): Signal => circuit.or([...premises.map(not), ...conclusions]);

/** Two clauses: if all the premises hold, the two signals are equal. */
export const equalIf = (
  circuit: CircuitBuilder,
  premises: readonly Signal[],
  left: Signal,
  right: Signal,
): Signal =>
  circuit.and([
    implies(circuit, [...premises, left], [right]),
    implies(circuit, [...premises, right], [left]),
  ]);
