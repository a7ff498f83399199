/**
 * The bounding property (Lai, Pedram and Vrudhula, section 2.2.3): the least and greatest value below a
 * node often decide a comparison with 0, or a minimum or maximum with 0, without visiting its children.
 */
import { ZERO } from '../arithmetic-store.ts';
import { EQUAL, MAXIMUM, MINIMUM, UNEQUAL } from '../operator.ts';
import type { Recursion, Step } from './recursion.ts';

/** Implements the comparisons, MINIMUM and MAXIMUM where the second operand is 0. */
export function createAgainstZero({ graph: { values }, bounds, result, expand }: Recursion): Step {
  const { plus, operate, isLess } = values;
  const againstZero: Step = (operator, cf, f) => {
    if (f === ZERO) return result(operate(operator, cf, 0), ZERO);
    const least = plus(cf, bounds.least(f));
    const greatest = plus(cf, bounds.greatest(f));
    const atLeast = operate(operator, least, 0);
    const atGreatest = operate(operator, greatest, 0);
    if (operator === EQUAL || operator === UNEQUAL) {
      if (isLess(0, least) || isLess(greatest, 0)) return result(atLeast, ZERO);
    } else if (atLeast === atGreatest) {
      // The other operators are monotone.
      return result(atLeast, ZERO);
    } else if (
      (operator === MINIMUM || operator === MAXIMUM) &&
      atLeast === least &&
      atGreatest === greatest
    ) {
      return result(cf, f);
    }
    return expand(againstZero, operator, cf, f, 0, ZERO);
  };
  return againstZero;
}
