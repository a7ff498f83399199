/**
 * The domain-reducing property (Lai, Pedram and Vrudhula, section 2.2.4): in a division by a constant,
 * only the remainder of the dividend's constant is passed down, so a node is visited at most once for each
 * remainder. Where the divisor is large, the bounds end the descent as soon as the quotient is known.
 */
import { ZERO } from '../arithmetic-store.ts';
import { QUOTIENT, REMAINDER } from '../operator.ts';
import type { Recursion, Step } from './recursion.ts';

/** Implements QUOTIENT and REMAINDER where the second operand is a constant other than 0. */
export function createDivision(
  { graph: { values }, bounds, result, addConstant, expand }: Recursion,
  uses: { reducing: boolean; bounding: boolean },
): Step {
  const { plus, minus, operate } = values;
  const divide: Step = (operator, cf, f, divisor) => {
    if (f === ZERO) return result(operate(operator, cf, divisor), ZERO);
    if (uses.bounding) {
      const least = plus(cf, bounds.least(f));
      const quotient = operate(QUOTIENT, least, divisor);
      if (quotient === operate(QUOTIENT, plus(cf, bounds.greatest(f)), divisor)) {
        return operator === QUOTIENT
          ? result(quotient, ZERO)
          : result(minus(operate(REMAINDER, least, divisor), bounds.least(f)), f);
      }
    }
    if (!uses.reducing) return expand(divide, operator, cf, f, divisor, ZERO);
    const whole = operator === QUOTIENT ? operate(QUOTIENT, cf, divisor) : 0;
    return addConstant(whole, expand(divide, operator, operate(REMAINDER, cf, divisor), f, divisor, ZERO));
  };
  return divide;
}
