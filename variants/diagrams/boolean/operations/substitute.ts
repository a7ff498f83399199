/**
 * Simultaneous substitution on the kinds whose skipped variables are free. There an edge means the same from
 * every level, so a plain recursion does it, several times as fast as `unfolded/rebuild.ts` does for any kind.
 */
import { type Edge, NO_EDGE } from '../../../kernel/edge.ts';
import { type Context, SUBSTITUTE } from './context.ts';
import type { Ite } from './ite.ts';

/** The keys of `functions` are levels. */
export type Substitute = (f: Edge, functions: ReadonlyMap<number, Edge>) => Edge;

export function createSubstitute({ rule, store, cache, levels }: Context, ite: Ite): Substitute {
  const { node, cofactor, terminals } = rule;
  const { label } = store;
  const variableAt = (level: number): Edge => node(level, terminals[0], terminals[1]);

  // The state of the call in progress. Its number keeps its cached results apart from those of other calls.
  let replacements: ReadonlyMap<number, Edge> = new Map();
  let lowest = 0;
  let call = 0;

  function substitute(f: Edge): Edge {
    const level = label(f);
    if (level < lowest) return f;
    const known = cache.find(SUBSTITUTE, f, call);
    if (known !== NO_EDGE) return known;
    const low = substitute(cofactor(f, level, 0));
    const high = substitute(cofactor(f, level, 1));
    const condition = replacements.get(level) ?? variableAt(level);
    const top = label(condition);
    const staysOnTop = top > label(low) && top > label(high) && condition === variableAt(top);
    return cache.put(
      SUBSTITUTE,
      f,
      call,
      staysOnTop ? node(top, low, high) : ite(levels, condition, high, low),
    );
  }

  return (f, functions) => {
    replacements = functions;
    lowest = [...functions.keys()].reduce((least, level) => Math.min(least, level), levels + 1);
    call = (call + 1) | 0;
    return substitute(f);
  };
}
