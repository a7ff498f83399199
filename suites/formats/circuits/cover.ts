import { type CircuitBuilder, not, type Signal } from '../../../variants/problems/circuit.ts';

/**
 * Builds the cube of one row of a cover. `1` stands for a signal, `0` for its negation, and any other
 * character for "don't care".
 */
export function buildCube(circuit: CircuitBuilder, row: string, signals: readonly Signal[]): Signal {
  return circuit.and(
    signals.flatMap((signal, at) => (row[at] === '1' ? signal : row[at] === '0' ? not(signal) : [])),
  );
}
