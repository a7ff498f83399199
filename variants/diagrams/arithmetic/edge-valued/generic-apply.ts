/**
 * The generic apply (Lai, Pedram and Vrudhula, section 2.2): any operator, by carrying both constants down
 * to the terminal. It visits a node once for each constant that reaches it, so it takes as many steps as
 * on multi-terminal diagrams (Roux and Siminiceanu, Theorem 2). In a Boolean function only one constant
 * reaches each node.
 */
import { ZERO } from '../arithmetic-store.ts';
import { NO_TERMINAL_CASE, OTHER_OPERAND, terminalCase } from '../operator.ts';
import type { Recursion, Step } from './recursion.ts';

export function createGenericApply({ graph: { values }, result, expand }: Recursion): Step {
  const apply: Step = (operator, cf, f, cg, g) => {
    if (f === ZERO && g === ZERO) return result(values.operate(operator, cf, cg), ZERO);
    if (f === ZERO || g === ZERO) {
      const terminal = terminalCase(operator, f === ZERO ? cf : cg, f === ZERO);
      if (terminal === OTHER_OPERAND) return f === ZERO ? result(cg, g) : result(cf, f);
      if (terminal !== NO_TERMINAL_CASE) return result(terminal, ZERO);
    }
    return expand(apply, operator, cf, f, cg, g);
  };
  return apply;
}
