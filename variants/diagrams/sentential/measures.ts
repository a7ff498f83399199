/** The measures that are read off a diagram without creating nodes: its sizes, and its number of models. */
import type { Edge } from '../../kernel/edge.ts';
import { createLiveNodes, type LiveNodes } from '../../kernel/live-nodes.ts';
import type { Algebra } from './apply.ts';
import { AT_BOTH } from './rule.ts';
import { FALSE, type SententialStore, UNIT } from './sentential-store.ts';
import type { VtreeNode } from './vtrees/vtree.ts';

export interface Extent {
  /** The number of decompositions. A tag is part of its edge, and is not counted. */
  readonly nodes: number;
  readonly elements: number;
}

export function measureExtent(store: SententialStore, roots: readonly Edge[]): Extent {
  const extent = { nodes: 0, elements: 0 };
  store.beginWalk();
  for (const root of roots) measure(store, root, extent);
  return extent;
}

function measure(store: SententialStore, f: Edge, extent: Record<keyof Extent, number>): void {
  const edge = store.isTag(f) ? store.core(f) : f;
  if (!store.visit(edge)) return;
  extent.nodes++;
  for (let at = 0; at < store.length(edge); at++) {
    extent.elements++;
    measure(store, store.prime(edge, at), extent);
    measure(store, store.sub(edge, at), extent);
  }
}

/** Returns the bytes of the decompositions and tags that `roots` reach. */
export function measureBytes(store: SententialStore, roots: readonly Edge[]): number {
  const pending = [...roots];
  let bytes = 0;
  store.beginWalk();
  for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
    if (!store.visit(edge)) continue;
    bytes += store.recordBytes(edge);
    if (store.isTag(edge)) pending.push(store.core(edge));
    for (let at = 0; at < store.length(edge); at++) pending.push(store.prime(edge, at), store.sub(edge, at));
  }
  return bytes;
}

/** Starts a count of the live decompositions. */
export function countLiveNodes(store: SententialStore): LiveNodes {
  const untagged = (edge: Edge) => (store.isTag(edge) ? store.core(edge) : edge);
  return createLiveNodes({
    indexOf: (edge) => (store.isTerminal(untagged(edge)) ? undefined : store.index(untagged(edge))),
    pushChildren(edge, pending) {
      const node = untagged(edge);
      for (let at = 0; at < store.length(node); at++)
        pending.push(store.prime(node, at), store.sub(node, at));
    },
  });
}

/** Counts the satisfying assignments of each root, over all variables. */
export function countModels({ kind, store, vtree, rule }: Algebra, roots: readonly Edge[]): bigint[] {
  const known = new Map<Edge, bigint>();

  function modelsAt(f: Edge, node: VtreeNode): bigint {
    const free = kind.skipped === 'free' ? vtree.width(node) - vtree.width(store.vtreeOf(f)) : 0;
    return ownModels(f) << BigInt(free);
  }

  function ownModels(f: Edge): bigint {
    if (f === FALSE || f === UNIT) return f === UNIT ? 1n : 0n;
    const node = store.vtreeOf(f);
    if (store.isTerminal(f)) return rule.valuesOf(f, node) === AT_BOTH ? 2n : 1n;
    if (store.isTag(f)) return modelsAt(store.core(f), store.inner(f));
    let models = known.get(f);
    if (models !== undefined) return models;
    models = 0n;
    for (let at = 0; at < store.length(f); at++) {
      if (store.sub(f, at) !== FALSE)
        models +=
          modelsAt(store.prime(f, at), vtree.left(node)) * modelsAt(store.sub(f, at), vtree.right(node));
    }
    known.set(f, models);
    return models;
  }
  return roots.map((root) => modelsAt(root, vtree.root));
}
