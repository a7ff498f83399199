/**
 * Apply (Bryant, "Graph-Based Algorithms for Boolean Function Manipulation"): any binary operator,
 * on any kind. Split both operands on the top variable, combine the halves, and remember the result.
 *
 * A level that both operands skip is ignored where the result would skip it in the same way: always
 * if skipped variables are free, and on ZBDDs if the operator maps (0, 0) to 0 (Löbbing, Schröer and
 * Wegener, "The Theory of Zero-Suppressed BDDs and the Number of Knight's Tours", Theorem 3).
 * Otherwise the run of skipped levels is crossed.
 *
 * An operation that turns out to be large is abandoned, and done level by level (`apply-by-levels.ts`).
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import {
  AND,
  commutes,
  IDENTITY,
  negateLeft,
  negateResult,
  negateRight,
  NEGATION,
  type Operator,
  preservesZero,
  type UnaryOperator,
  withEqual,
  withLeft,
  withOpposite,
  withRight,
  XOR,
} from '../../../problems/program/operator.ts';
import { COMPLEMENT } from '../rule.ts';
import { createApplyByLevels } from './apply-by-levels.ts';
import { type Context, tagAt } from './context.ts';
import type { Runs } from './runs.ts';

export interface Apply {
  readonly apply: (operator: Operator, level: number, f: Edge, g: Edge) => Edge;
  readonly not: (level: number, f: Edge) => Edge;
}

/**
 * The steps after which an operation goes on level by level. That costs something for each level, so a deep and
 * narrow diagram stays depth-first.
 */
const LARGE_STEPS = { atLeast: 2048, perLevel: 16 };
const TOO_LARGE = new Error('The operation is too large to go on depth-first.');

export function createApply(context: Context, runs: Runs): Apply {
  const { rule, floorOf, cache, constant, levels } = context;
  const { node, cofactor, negate } = rule;
  const { find, put, prefetch } = cache;
  const { across } = runs;
  const alwaysIgnoresRuns = rule.skipping === 'free' || rule.skipping === 'none';
  const suppressesZeros = rule.skipping === 'zero';
  const largeSteps = context.depthFirstSteps ?? Math.max(LARGE_STEPS.atLeast, LARGE_STEPS.perLevel * levels);
  const byLevels = createApplyByLevels(context, runs, findTerminal);
  /** At 0 there is no limit. */
  let stepsLeft = 0;

  function findTerminal(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    const no = constant(0, level);
    const yes = constant(1, level);
    let rest: UnaryOperator;
    let operand = f;
    if (f === no || f === yes) {
      rest = withLeft(operator, f === no ? 0 : 1);
      operand = g;
    } else if (g === no || g === yes) rest = withRight(operator, g === no ? 0 : 1);
    else if (f === g) rest = withEqual(operator);
    else if (negate !== undefined && f === negate(g)) rest = withOpposite(operator);
    else return NO_EDGE;

    if (rest === IDENTITY) return operand;
    if (rest !== NEGATION) return rest === 0 ? no : yes;
    if (negate !== undefined) return negate(operand);
    if (operand === no) return yes;
    return operand === yes ? no : NO_EDGE;
  }

  function combine(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    const known = findTerminal(operator, level, f, g);
    if (known !== NO_EDGE) return known;
    // Complement flags move out of an exclusive or, so its four forms share one cache entry.
    const flags = negate !== undefined && operator === XOR ? COMPLEMENT : 0;
    const left = f & ~flags;
    const right = g & ~flags;
    const isSwapped = left > right && commutes(operator);
    return expand(operator, level, isSwapped ? right : left, isSwapped ? left : right) ^ ((f ^ g) & flags);
  }

  function expand(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    const ignoresRuns = alwaysIgnoresRuns || (suppressesZeros && preservesZero(operator));
    const tag = ignoresRuns ? operator : tagAt(operator, level);
    // The nodes are read before the cache, so that the two nodes and the entry are fetched from memory in
    // parallel.
    const top = Math.max(floorOf(f, level), floorOf(g, level));
    const known = find(tag, f, g);
    if (known !== NO_EDGE) return known;
    if (stepsLeft > 0 && --stepsLeft === 0) throw TOO_LARGE;

    if (!ignoresRuns && top < level)
      return put(tag, f, g, across(combine, operator, level, top, f, g, NO_EDGE));
    const fHigh = cofactor(f, top, 1);
    const gHigh = cofactor(g, top, 1);
    if (ignoresRuns) prefetchEntry(operator, fHigh, gHigh);
    const low = combine(operator, top - 1, cofactor(f, top, 0), cofactor(g, top, 0));
    const high = combine(operator, top - 1, fHigh, gHigh);
    return put(tag, f, g, node(top, low, high));
  }

  /** Prefetches the cache entry that `combine` will probably look up. */
  function prefetchEntry(operator: Operator, f: Edge, g: Edge): void {
    const kept = negate !== undefined && operator === XOR ? ~COMPLEMENT : ~0;
    prefetch(operator, Math.min(f, g) & kept, Math.max(f, g) & kept);
  }

  function perform(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    stepsLeft = largeSteps;
    try {
      return combine(operator, level, f, g);
    } catch (error) {
      if (error !== TOO_LARGE) throw error;
    }
    const result = byLevels(operator, level, f, g);
    return result === NO_EDGE ? combine(operator, level, f, g) : result;
  }

  const not = (level: number, f: Edge): Edge =>
    negate === undefined ? perform(XOR, level, f, constant(1, level)) : negate(f);

  /**
   * Where negation is free, every operator that depends on both operands reduces to AND or XOR with
   * negations.
   */
  function applyThroughNegations(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    switch (operator) {
      case AND:
      case XOR:
        return perform(operator, level, f, g);
      case negateLeft(AND):
      case negateLeft(negateRight(AND)):
        return applyThroughNegations(negateLeft(operator), level, not(level, f), g);
      case negateRight(AND):
        return perform(AND, level, f, not(level, g));
      default:
        return not(level, applyThroughNegations(negateResult(operator), level, f, g));
    }
  }

  function apply(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    if (operator === negateRight(operator)) return perform(operator, level, f, constant(0, level));
    if (operator === negateLeft(operator)) return perform(operator, level, constant(0, level), g);
    return (negate === undefined ? perform : applyThroughNegations)(operator, level, f, g);
  }

  return { apply, not };
}
