import { NO_EDGE } from '../../kernel/edge.ts';
import { zbdd } from '../boolean/kinds/zbdd.ts';
import type { Context as BooleanContext } from '../boolean/operations/context.ts';
import { type Context, EMPTY_SET, NO_SETS } from './context.ts';

/**
 * Shows families as the Boolean kind `zbdd`, so that they can be unfolded and drawn. The elements are `highest`
 * and those just below it, `levels` in all. The view is for reading only.
 */
export function viewAsBoolean({ store, cache }: Context, highest: number, levels: number): BooleanContext {
  const shifted: Context['store'] = {
    ...store,
    label: (f) => Math.max(0, store.label(f) - highest + levels),
  };
  return {
    store: shifted,
    cache,
    rule: zbdd.createRule(shifted, levels),
    levels,
    floorOf: shifted.label,
    // True would need a chain of nodes, and a reader finds its way without it.
    constant: (value, level) => (value === 0 ? NO_SETS : level === 0 ? EMPTY_SET : NO_EDGE),
  };
}
