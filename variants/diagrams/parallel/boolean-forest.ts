/**
 * BDDs with complement flags on the parallel kernel. As in Sylvan, every operator reduces to AND, XOR or
 * if-then-else, and each of those spawns its high half as a task while it computes the low one.
 *
 * The other operations of a forest, counting among them, run on the first thread alone.
 */
import { type Edge, NO_EDGE } from '../../kernel/edge.ts';
import {
  AND,
  IDENTITY,
  NEGATION,
  type UnaryOperator,
  withLeft,
  XOR,
} from '../../problems/program/operator.ts';
import { createForestOnKernel, type Forest } from '../boolean/forest.ts';
import { cfbdd } from '../boolean/kinds/cfbdd.ts';
import { ITE } from '../boolean/operations/context.ts';
import { COMPLEMENT } from '../boolean/rule.ts';
import type { ParallelKernel } from './kernel.ts';

const FALSE = 0;
const TRUE = COMPLEMENT;

/** The terminal cases of AND. Returns NO_EDGE if it needs recursion. */
function terminalAnd(f: Edge, g: Edge): Edge {
  if (f === FALSE || g === FALSE || f === (g ^ COMPLEMENT)) return FALSE;
  if (f === TRUE || f === g) return g;
  return g === TRUE ? f : NO_EDGE;
}

function terminalXor(f: Edge, g: Edge): Edge {
  return f <= TRUE || g <= TRUE || (f ^ g) <= COMPLEMENT ? f ^ g : NO_EDGE;
}

function unary(operator: UnaryOperator, f: Edge): Edge {
  if (operator === IDENTITY) return f;
  if (operator === NEGATION) return f ^ COMPLEMENT;
  return operator === 0 ? FALSE : TRUE;
}

export function parallelForest(kernel: ParallelKernel, variables: number): Forest {
  const { node, cofactor } = cfbdd.createRule(kernel.store, variables);
  const { label } = kernel.store;
  const { find, put, prefetch, findWide, putWide } = kernel.cache;
  const { define, spawn, reclaim, stolenResult, join } = kernel.scheduler;

  /** `kept` masks the bits of an operand that are part of the cache key. */
  function fork(operator: number, f: Edge, g: Edge, kept: number): void {
    prefetch(operator, Math.min(f, g) & kept, Math.max(f, g) & kept);
    spawn(operator, f, g, 0);
  }

  function and(f: Edge, g: Edge): Edge {
    const terminal = terminalAnd(f, g);
    return terminal === NO_EDGE ? expandAnd(f, g) : terminal;
  }

  function expandAnd(left: Edge, right: Edge): Edge {
    const f = Math.min(left, right);
    const g = Math.max(left, right);
    const known = find(AND, f, g);
    if (known !== NO_EDGE) return known;
    const top = Math.max(label(f), label(g));
    const fLow = cofactor(f, top, 0);
    const gLow = cofactor(g, top, 0);
    const fHigh = cofactor(f, top, 1);
    const gHigh = cofactor(g, top, 1);
    let low = terminalAnd(fLow, gLow);
    let high = terminalAnd(fHigh, gHigh);
    const forks = low === NO_EDGE && high === NO_EDGE;
    if (forks) fork(AND, fHigh, gHigh, ~0);
    if (low === NO_EDGE) low = expandAnd(fLow, gLow);
    if (high === NO_EDGE) high = !forks || reclaim() ? expandAnd(fHigh, gHigh) : stolenResult();
    return put(AND, f, g, node(top, low, high));
  }

  function xor(f: Edge, g: Edge): Edge {
    const terminal = terminalXor(f, g);
    return terminal === NO_EDGE ? expandXor(f, g) : terminal;
  }

  /** Complement flags move out of an exclusive or, so its four forms share one cache entry. */
  function expandXor(left: Edge, right: Edge): Edge {
    const flag = (left ^ right) & COMPLEMENT;
    const f = Math.min(left, right) & ~COMPLEMENT;
    const g = Math.max(left, right) & ~COMPLEMENT;
    const known = find(XOR, f, g);
    if (known !== NO_EDGE) return known ^ flag;
    const top = Math.max(label(f), label(g));
    const fLow = cofactor(f, top, 0);
    const gLow = cofactor(g, top, 0);
    const fHigh = cofactor(f, top, 1);
    const gHigh = cofactor(g, top, 1);
    let low = terminalXor(fLow, gLow);
    let high = terminalXor(fHigh, gHigh);
    const forks = low === NO_EDGE && high === NO_EDGE;
    if (forks) fork(XOR, fHigh, gHigh, ~COMPLEMENT);
    if (low === NO_EDGE) low = expandXor(fLow, gLow);
    if (high === NO_EDGE) high = !forks || reclaim() ? expandXor(fHigh, gHigh) : stolenResult();
    return put(XOR, f, g, node(top, low, high)) ^ flag;
  }

  const or = (f: Edge, g: Edge) => and(f ^ COMPLEMENT, g ^ COMPLEMENT) ^ COMPLEMENT;

  function ite(f: Edge, g: Edge, h: Edge): Edge {
    if (f === TRUE || g === h) return g;
    if (f === FALSE) return h;
    if (g === TRUE || g === f) return or(f, h);
    if (g === FALSE || g === (f ^ COMPLEMENT)) return and(f ^ COMPLEMENT, h);
    if (h === FALSE || h === f) return and(f, g);
    if (h === TRUE || h === (f ^ COMPLEMENT)) return or(f ^ COMPLEMENT, g);
    if (g === (h ^ COMPLEMENT)) return xor(f, h);
    const known = findWide(ITE, f, g, h);
    if (known !== NO_EDGE) return known;
    const top = Math.max(label(f), label(g), label(h));
    spawn(ITE, cofactor(f, top, 1), cofactor(g, top, 1), cofactor(h, top, 1));
    const low = ite(cofactor(f, top, 0), cofactor(g, top, 0), cofactor(h, top, 0));
    return putWide(ITE, f, g, h, node(top, low, join()));
  }

  define(AND, expandAnd);
  define(XOR, expandXor);
  define(ITE, ite);
  return {
    ...createForestOnKernel(kernel, cfbdd, variables),
    and,
    or,
    xor,
    ite,
    apply: (operator, f, g) => ite(f, unary(withLeft(operator, 1), g), unary(withLeft(operator, 0), g)),
  };
}
