/**
 * The edges through which a diagram enters a subtree of the vtree. Every node in the subtree is below one
 * of them. However the subtree changes, the nodes above keep their number and their lengths.
 */
import type { Edge } from '../../../kernel/edge.ts';
import type { Algebra } from '../apply.ts';
import type { VtreeNode } from '../vtrees/vtree.ts';

export interface Frontier {
  readonly edges: readonly Edge[];
  /**
   * Returns the roots with `edges` replaced by `replacements`. The subtree may have changed in the
   * meantime.
   */
  readonly replaceEdges: (replacements: readonly Edge[]) => Edge[];
}

export function findFrontier({ store, vtree }: Algebra, roots: readonly Edge[], node: VtreeNode): Frontier {
  const edges: Edge[] = [];
  /** Children come before their parents. */
  const above: Edge[] = [];

  function walk(edge: Edge): void {
    if (!store.visit(edge)) return;
    const own = store.vtreeOf(edge);
    const isTag = store.isTag(edge);
    if (vtree.contains(node, own) || (isTag && vtree.contains(node, store.inner(edge)))) edges.push(edge);
    else if (vtree.contains(own, node)) {
      const isLeft = vtree.contains(vtree.left(own), node);
      if (isTag) walk(store.core(edge));
      for (let at = 0; at < store.length(edge); at++)
        walk(isLeft ? store.prime(edge, at) : store.sub(edge, at));
      above.push(edge);
    }
  }
  store.beginWalk();
  for (const root of roots) walk(root);

  function replaceEdges(replacements: readonly Edge[]): Edge[] {
    // This holds for every move within a fragment, whose roots are a frontier already.
    if (above.length === 0 && edges.length === roots.length) return [...replacements];
    const changes = new Map<Edge, Edge>();
    const now = (edge: Edge) => changes.get(edge) ?? edge;
    edges.forEach((edge, at) => changes.set(edge, replacements[at]));
    for (const edge of above) {
      const own = store.vtreeOf(edge);
      if (store.isTag(edge)) changes.set(edge, store.tag(own, store.inner(edge), now(store.core(edge))));
      else {
        const base = store.height();
        for (let at = 0; at < store.length(edge); at++)
          store.push(now(store.prime(edge, at)), now(store.sub(edge, at)));
        store.sortBySub(base);
        changes.set(edge, store.decomposition(own, base));
      }
    }
    return roots.map(now);
  }
  return { edges, replaceEdges };
}
