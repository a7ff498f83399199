import type { Picture } from '../../picture.ts';
import { EMPTY, type MultiwayStore, type Node, ONE, VALUED } from './multiway-store.ts';

export interface Labels {
  /** The names of the levels, from the top. */
  readonly rows: readonly string[];
  readonly ofLocal: (local: number) => string;
  readonly ofValue: (value: number) => string;
}

/** An edge is labelled with its local state, and then its value unless that is 0. */
export function drawPicture(store: MultiwayStore, roots: readonly Node[], labels: Labels): Picture {
  const { level, first, end, width, localAt, childAt, valueAt } = store;
  const nodes: Picture['nodes'][number][] = [];
  const edges: Picture['edges'][number][] = roots.map((to, at) => ({
    root: roots.length === 1 ? 'f' : `f${at}`,
    to,
    text: '',
  }));
  const visited = new Set(roots);
  for (const node of visited) {
    const row = labels.rows.length - level(node);
    if (level(node) === 0) {
      nodes.push({
        id: node,
        row,
        text: node === EMPTY ? '∅' : node === ONE ? '⊤' : String(localAt(first(node))),
      });
      continue;
    }
    nodes.push({ id: node, row, text: '' });
    for (let at = first(node); at < end(node); at += width(node)) {
      const value = width(node) === VALUED && valueAt(at) !== 0 ? ` +${labels.ofValue(valueAt(at))}` : '';
      edges.push({
        from: node,
        to: childAt(at),
        dashed: false,
        text: `[${labels.ofLocal(localAt(at))}]${value}`,
      });
      visited.add(childAt(at));
    }
  }
  return { rows: labels.rows, nodes, edges };
}
