import { type CircuitBuilder, not, type Signal } from '../../variants/problems/circuit.ts';

/** The AND that a row of `0`, `1` and anything else, for "either", says of `signals`. */
export function buildCube(circuit: CircuitBuilder, row: string, signals: readonly Signal[]): Signal {
  return circuit.and(
    signals.flatMap((signal, at) => (row[at] === '1' ? signal : row[at] === '0' ? not(signal) : [])),
  );
}
