/**
 * Multiplication by decomposition (Roux and Siminiceanu, "Model Checking with Edge Valued Decision Diagrams",
 * section 4.3): (cf + f)(cg + g) = cf·(cg + g) + cg·f + f·g. Only the last term recurs, and it has no constants.
 */
import { ZERO } from '../arithmetic-store.ts';
import { PLUS, TIMES } from '../operator.ts';
import type { Recursion, Step } from './recursion.ts';

export function createDecomposedProduct({ constant, expand }: Recursion, sum: Step, scale: Step): Step {
  const product: Step = (_, cf, f, cg, g) => {
    if (g === ZERO) return scale(TIMES, cf, f, cg, ZERO);
    const first = scale(TIMES, cg, g, cf, ZERO);
    if (f === ZERO) return first;
    const cFirst = constant();
    const second = scale(TIMES, 0, f, cg, ZERO);
    const linear = sum(PLUS, cFirst, first, constant(), second);
    const cLinear = constant();
    const rest = expand(product, TIMES, 0, Math.min(f, g), 0, Math.max(f, g));
    return sum(PLUS, cLinear, linear, constant(), rest);
  };
  return product;
}
