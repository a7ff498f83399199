/** A user's ordered kind, as a variant of each task that ours serve. */
import type { Kind } from '../../../variants/diagrams/boolean/rule.ts';
import type { Variant } from '../../core/task.ts';
import { census, censusVariant } from './census.ts';
import { orderedVariant } from './compile-kinds.ts';
import { compile } from './compile.ts';
import { countingVariant } from './count-variants.ts';
import { count } from './count.ts';

const CREATORS = new Map<string, (kind: Kind) => Variant>([
  [compile.name, orderedVariant],
  [count.name, countingVariant],
  [census.name, censusVariant],
]);

/** Swapping levels in place knows only the rules of our own kinds, so a user's kind never claims it. */
const withoutSwaps = (kind: Kind): Kind => ({
  name: kind.name,
  summary: kind.summary,
  flagBits: kind.flagBits,
  createRule: (store, levels) => kind.createRule(store, levels),
});

export function createKindVariants(task: string, kinds: readonly Kind[]): Variant[] {
  const create = CREATORS.get(task);
  return create === undefined ? [] : kinds.map((kind) => create(withoutSwaps(kind)));
}
