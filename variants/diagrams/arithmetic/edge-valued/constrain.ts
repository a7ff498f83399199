/**
 * The generalized cofactor (Coudert, Berthet and Madre's, on which Lai, Pedram and Vrudhula model theirs),
 * on binary diagrams: the second operand where the Boolean first one holds, and elsewhere its value at the
 * nearest assignment where that holds. It is additive, so it visits each pair of nodes once.
 */
import { ZERO } from '../arithmetic-store.ts';
import { OPERATORS } from '../operator.ts';
import type { Recursion, Step } from './recursion.ts';

export const CONSTRAIN = OPERATORS;

export function createConstrain({ graph, result, addConstant, expand }: Recursion): Step {
  const { store, values, child, weight } = graph;
  const constrain: Step = (tag, cp, p, cf, f) => {
    if (p === ZERO && cp === 0) return result(0, ZERO);
    if (p === ZERO || f === ZERO) return result(cf, f);
    const top = Math.max(store.level(p), store.level(f));
    for (let branch = 0; branch < 2; branch++) {
      if (child(p, top, 1 - branch) !== ZERO || cp + weight(p, top, 1 - branch) !== 0) continue;
      const below = values.plus(cf, weight(f, top, branch));
      return constrain(tag, cp + weight(p, top, branch), child(p, top, branch), below, child(f, top, branch));
    }
    return addConstant(cf, expand(constrain, tag, cp, p, 0, f));
  };
  return constrain;
}
