import { type CircuitBuilder, FALSE, not, type Signal } from '../../problems/circuit.ts';
import type { Connective, Term } from '../../problems/formula.ts';

type Gates = Pick<CircuitBuilder, 'and' | 'or'>;

export const addConnective = (gates: Gates, type: Connective, left: Signal, right: Signal): Signal =>
  type === 'implies' ? gates.or([not(left), right]) : gates[type]([left, right]);

/** Builds the gates of a formula, over these signals for its variables. */
export function addTerm(gates: Gates, term: Term, inputs: readonly Signal[]): Signal {
  if (term.type === 'false') return FALSE;
  if (term.type === 'variable') return inputs[term.index];
  if (term.type === 'not') return not(addTerm(gates, term.operand, inputs));
  return addConnective(
    gates,
    term.type,
    addTerm(gates, term.left, inputs),
    addTerm(gates, term.right, inputs),
  );
}
