import { type CircuitBuilder, FALSE, not, type Signal } from '../problems/circuit.ts';
import type { Connective, Term } from '../problems/formula.ts';

type Gates = Pick<CircuitBuilder, 'and' | 'or'>;

export const joined = (gates: Gates, type: Connective, left: Signal, right: Signal): Signal =>
  type === 'implies' ? gates.or([not(left), right]) : gates[type]([left, right]);

/** A formula as gates on these signals of its variables. */
export function signalOf(gates: Gates, term: Term, inputs: readonly Signal[]): Signal {
  if (term.type === 'false') return FALSE;
  if (term.type === 'variable') return inputs[term.index];
  if (term.type === 'not') return not(signalOf(gates, term.operand, inputs));
  return joined(gates, term.type, signalOf(gates, term.left, inputs), signalOf(gates, term.right, inputs));
}
