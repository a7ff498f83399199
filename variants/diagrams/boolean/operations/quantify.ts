/**
 * Quantifying a conjunction without building it first: the relational product of Burch, Clarke and
 * Long, "Symbolic Model Checking with Partitioned Transition Relations". Plain quantification is the
 * case in which one conjunct is true.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { AND, OR } from '../../../problems/program/operator.ts';
import type { Apply } from './apply.ts';
import { type Context, EXISTS, FORALL, tagAt } from './context.ts';
import type { Runs } from './runs.ts';

export type Quantifier = typeof EXISTS | typeof FORALL;
export type Quantify = (quantifier: Quantifier, levels: readonly number[], f: Edge, g: Edge) => Edge;

/** This many sets of quantified levels keep their id, and with it their cached results. */
const REMEMBERED_SETS = 1024;

export function createQuantify(context: Context, { across }: Runs, { apply }: Apply): Quantify {
  const { rule, floorOf, cache, constant } = context;
  const { node, cofactor } = rule;
  const skipsFreely = rule.skipping === 'free';
  const setIds = new Map<string, number>();
  let setsSeen = 0;

  // The state of the call in progress. `bound` holds the quantified levels from the top down, followed by a
  // 0.
  let quantifier: Quantifier = EXISTS;
  let bound = new Int32Array(1);
  let setId = 0;

  /** No level before position `next` of `bound` lies at or below `seenFrom`. */
  function quantify(next: number, seenFrom: number, f: Edge, g: Edge): Edge {
    if (f === constant(0, seenFrom) || g === constant(0, seenFrom)) return constant(0, seenFrom);
    if (f === g && f === constant(1, seenFrom)) return f;
    const top = Math.max(floorOf(f, seenFrom), floorOf(g, seenFrom));
    const level = skipsFreely ? top : seenFrom;
    while (bound[next] > level) next++;
    if (bound[next] === 0) return apply(AND, level, f, g);

    const tag = tagAt(quantifier, level);
    const known = cache.findWide(tag, f, g, setId);
    if (known !== NO_EDGE) return known;
    const floor = Math.max(top, bound[next]);
    const result =
      floor < level ? across(quantify, next, level, floor, f, g, NO_EDGE) : split(next, level, f, g);
    return cache.putWide(tag, f, g, setId, result);
  }

  function split(next: number, level: number, f: Edge, g: Edge): Edge {
    const low = quantify(next, level - 1, cofactor(f, level, 0), cofactor(g, level, 0));
    const isBound = bound[next] === level;
    if (isBound && low === constant(quantifier === EXISTS ? 1 : 0, level - 1)) return node(level, low, low);
    const high = quantify(next, level - 1, cofactor(f, level, 1), cofactor(g, level, 1));
    if (!isBound) return node(level, low, high);
    const either = apply(quantifier === EXISTS ? OR : AND, level - 1, low, high);
    return node(level, either, either);
  }

  function getSetId(set: Int32Array): number {
    const key = set.join();
    const known = setIds.get(key);
    if (known !== undefined) return known;
    if (setIds.size === REMEMBERED_SETS) setIds.clear();
    setIds.set(key, ++setsSeen);
    return setsSeen;
  }

  return (which, levels, f, g) => {
    quantifier = which;
    bound = Int32Array.from(new Set([0, ...levels]))
      .sort()
      .reverse();
    setId = getSetId(bound);
    return quantify(0, context.levels, f, g);
  };
}
