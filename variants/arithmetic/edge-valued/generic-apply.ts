/**
 * The generic apply (Lai, Pedram and Vrudhula, section 2.2): any operator, by carrying both constants down
 * to the terminal. It meets a node once for each constant that reaches it, so it takes as many steps as
 * on multi-terminal diagrams (Roux and Siminiceanu, Theorem 2). In a Boolean function that is one.
 */
import { ZERO } from '../node-store.ts';
import { OTHER_OPERAND, settledBy, UNSETTLED } from '../operator.ts';
import type { Recursion, Step } from './recursion.ts';

export function createGenericApply({ graph: { values }, result, expand }: Recursion): Step {
  const apply: Step = (operator, cf, f, cg, g) => {
    if (f === ZERO && g === ZERO) return result(values.operate(operator, cf, cg), ZERO);
    if (f === ZERO || g === ZERO) {
      const settled = settledBy(operator, f === ZERO ? cf : cg, f === ZERO);
      if (settled === OTHER_OPERAND) return f === ZERO ? result(cg, g) : result(cf, f);
      if (settled !== UNSETTLED) return result(settled, ZERO);
    }
    return expand(apply, operator, cf, f, cg, g);
  };
  return apply;
}
