/**
 * Changes the variables under diagrams that already exist, on any kind. Each function returns the new edges of
 * its roots. The new diagrams are built beside the old ones, so a full store leaves the old ones valid.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { Forest } from './forest.ts';

/** Copies diagrams into `target`, which must have their variables, and which takes `order`. */
export function transfer(
  source: Forest,
  roots: readonly Edge[],
  target: Forest,
  order = source.order(),
): Edge[] {
  const diagram = source.unfold(roots);
  const former = target.order();
  target.setOrder(order);
  try {
    return target.rebuild(diagram);
  } catch (error) {
    target.setOrder(former);
    throw error;
  }
}

/** Returns a forest on the same store with `variables` variables, of which the new ones lie at the bottom. */
export function appendVariables(
  forest: Forest,
  roots: readonly Edge[],
  variables: number,
): { forest: Forest; roots: Edge[] } {
  // This also empties the cache, whose entries mean something else to the larger forest.
  forest.collect(roots);
  const larger = forest.withVariables(variables);
  const order = [...forest.order(), ...larger.order().slice(forest.variables)];
  return { forest: larger, roots: transfer(forest, roots, larger, order) };
}

/**
 * For a kind that cannot swap levels: sifts a copy in `proxy`, an empty forest of a kind that can. The order
 * found is taken only if it makes the diagrams smaller in their own kind too.
 */
export function siftThrough(proxy: Forest, forest: Forest, roots: readonly Edge[]): readonly Edge[] {
  const former = forest.order();
  const sifted = proxy.sift(transfer(forest, roots, proxy), 'thorough');
  const moved = transfer(proxy, sifted, forest);
  if (forest.size(moved) < forest.size(roots)) return moved;
  forest.setOrder(former);
  return roots;
}
