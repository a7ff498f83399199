/**
 * The additive property (Lai, Pedram and Vrudhula, section 2.2.2): in a sum, a difference and a product
 * with a constant, the constants can be handled separately from the nodes. Each pair of nodes is visited
 * once.
 */
import { ZERO } from '../arithmetic-store.ts';
import { MINUS, PLUS, TIMES } from '../operator.ts';
import type { Recursion, Step } from './recursion.ts';

/** Implements PLUS and MINUS. */
export function createSum({ graph: { values }, result, addConstant, expand }: Recursion): Step {
  const sum: Step = (operator, cf, f, cg, g) => {
    const constant = operator === PLUS ? values.plus(cf, cg) : values.minus(cf, cg);
    if (g === ZERO) return result(constant, f);
    if (operator === PLUS && f === ZERO) return result(constant, g);
    if (operator === MINUS && f === g) return result(constant, ZERO);
    const swaps = operator === PLUS && f > g;
    return addConstant(constant, expand(sum, operator, 0, swaps ? g : f, 0, swaps ? f : g));
  };
  return sum;
}

/** Implements TIMES where the second operand is a constant. */
export function createScaling({ graph: { values }, result, addConstant, expand }: Recursion): Step {
  const scale: Step = (_, cf, f, factor) => {
    const constant = cf === 0 ? 0 : values.operate(TIMES, cf, factor);
    if (f === ZERO || factor === 0) return result(constant, ZERO);
    return factor === 1 ? result(cf, f) : addConstant(constant, expand(scale, TIMES, 0, f, factor, ZERO));
  };
  return scale;
}
