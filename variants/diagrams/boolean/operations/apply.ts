/**
 * Apply (Bryant, "Graph-Based Algorithms for Boolean Function Manipulation"): any binary operator,
 * on any kind. Split both operands on the top variable, combine the halves, and remember the result.
 *
 * A level that both operands skip is ignored where the result would skip it in the same way: always
 * if skipped variables are free, and on ZBDDs if the operator maps (0, 0) to 0 (Löbbing, Schröer and
 * Wegener, "The Theory of Zero-Suppressed BDDs and the Number of Knight's Tours", Theorem 3).
 * Otherwise the run of skipped levels is crossed.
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
import { type Context, tagAt } from './context.ts';
import type { Runs } from './runs.ts';

export interface Apply {
  readonly apply: (operator: Operator, level: number, f: Edge, g: Edge) => Edge;
  readonly not: (level: number, f: Edge) => Edge;
}

export function createApply({ rule, floorOf, cache, constant }: Context, { across }: Runs): Apply {
  const { node, cofactor, negate } = rule;
  const { find, put, prefetch } = cache;
  const alwaysIgnoresRuns = rule.skipping === 'free' || rule.skipping === 'none';
  const suppressesZeros = rule.skipping === 'zero';

  function combine(operator: Operator, level: number, f: Edge, g: Edge): Edge {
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
    else if (negate !== undefined && operator === XOR && ((f | g) & COMPLEMENT) !== 0)
      return xorOfFlagged(level, f, g);
    else return f > g && commutes(operator) ? expand(operator, level, g, f) : expand(operator, level, f, g);

    if (rest === IDENTITY) return operand;
    if (rest === NEGATION) return not(level, operand);
    return rest === 0 ? no : yes;
  }

  function expand(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    const ignoresRuns = alwaysIgnoresRuns || (suppressesZeros && preservesZero(operator));
    const tag = ignoresRuns ? operator : tagAt(operator, level);
    // The nodes are read before the cache, so that the two nodes and the entry are fetched from memory in
    // parallel.
    const top = Math.max(floorOf(f, level), floorOf(g, level));
    const known = find(tag, f, g);
    if (known !== NO_EDGE) return known;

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

  function not(level: number, f: Edge): Edge {
    if (negate !== undefined) return negate(f);
    if (f === constant(0, level)) return constant(1, level);
    if (f === constant(1, level)) return constant(0, level);
    return expand(XOR, level, f, constant(1, level));
  }

  /** Complement flags move out of an exclusive or, so its four forms share one cache entry. */
  function xorOfFlagged(level: number, f: Edge, g: Edge): Edge {
    const plain = combine(XOR, level, f & COMPLEMENT ? not(level, f) : f, g & COMPLEMENT ? not(level, g) : g);
    return (f ^ g) & COMPLEMENT ? not(level, plain) : plain;
  }

  /**
   * Where negation is free, every operator that depends on both operands reduces to AND or XOR with
   * negations.
   */
  function applyThroughNegations(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    switch (operator) {
      case AND:
      case XOR:
        return combine(operator, level, f, g);
      case negateLeft(AND):
      case negateLeft(negateRight(AND)):
        return applyThroughNegations(negateLeft(operator), level, not(level, f), g);
      case negateRight(AND):
        return combine(AND, level, f, not(level, g));
      default:
        return not(level, applyThroughNegations(negateResult(operator), level, f, g));
    }
  }

  function apply(operator: Operator, level: number, f: Edge, g: Edge): Edge {
    if (operator === negateRight(operator)) return combine(operator, level, f, constant(0, level));
    if (operator === negateLeft(operator)) return combine(operator, level, constant(0, level), g);
    return (negate === undefined ? combine : applyThroughNegations)(operator, level, f, g);
  }

  return { apply, not };
}
