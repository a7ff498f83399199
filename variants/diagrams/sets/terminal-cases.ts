/**
 * The terminal cases that the sequential operations share with their parallel versions. Each function
 * returns NO_EDGE if the operands need recursion.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import { EMPTY_SET, NO_SETS } from './context.ts';

export function terminalMinimalUnion(f: Edge, g: Edge): Edge {
  if (f === NO_SETS || g === EMPTY_SET || f === g) return g;
  return g === NO_SETS || f === EMPTY_SET ? f : NO_EDGE;
}

export function terminalDistribute(f: Edge, g: Edge): Edge {
  if (f === NO_SETS || g === EMPTY_SET || f === g) return f;
  return g === NO_SETS || f === EMPTY_SET ? g : NO_EDGE;
}

export function terminalSubsumedDifference(f: Edge, g: Edge): Edge {
  if (g === NO_SETS) return f;
  return g === EMPTY_SET || f === g ? NO_SETS : NO_EDGE;
}
