import type { Picture } from '../picture.ts';
import { type Diagram, type Graph, terminalValue } from './graph.ts';
import type { Value } from './values.ts';

/**
 * An edge is labelled with its weight unless that is 0. In a multiway diagram its branch comes first, in
 * binary.
 */
export function drawPicture(graph: Graph, root: Diagram, inputs: readonly string[]): Picture {
  const { store, values, levels, bitsUpTo, variables } = graph;
  const digitOf = (level: number) =>
    inputs.slice(variables - bitsUpTo(level), variables - bitsUpTo(level - 1));
  const signed = (value: Value) =>
    value === 0 ? '' : `${values.isLess(0, value) ? '+' : ''}${values.exact(value)}`;
  const nodes: Picture['nodes'][number][] = [];
  const edges: Picture['edges'][number][] = [{ root: 'f', to: root.node, text: signed(root.constant) }];

  store.reach([root.node], (node) => {
    const level = store.level(node);
    nodes.push({
      id: node,
      row: levels - level,
      text: level === 0 ? String(values.exact(terminalValue(store, node))) : '',
    });
    for (let branch = 0; level > 0 && branch < graph.branches(level); branch++) {
      const label = graph.radix === 2 ? '' : `[${branch.toString(2).padStart(digitOf(level).length, '0')}] `;
      const text = (label + signed(graph.weight(node, level, branch))).trim();
      edges.push({ from: node, to: graph.child(node, level, branch), dashed: branch === 0, text });
    }
  });
  return { rows: Array.from({ length: levels }, (_, row) => digitOf(levels - row).join(' ')), nodes, edges };
}
