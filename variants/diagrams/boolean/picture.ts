import { type Edge, TERMINALS } from '../../kernel/edge.ts';
import type { Picture } from '../picture.ts';
import type { Context } from './operations/context.ts';
import { forEachNode } from './structure.ts';

/**
 * Draws the nodes as they are stored, with the rule and flags of each edge. `rows` names the levels from
 * the top.
 */
export function drawPicture(
  { store, rule, levels }: Context,
  roots: ReadonlyMap<string, Edge>,
  rows: readonly string[],
): Picture {
  const levelOf = rule.levelOf ?? store.label;
  const lowestLevelOf = rule.lowestLevelOf ?? levelOf;
  const ids = new Map<number, number>();
  const nodes: Picture['nodes'][number][] = [];

  function idOf(edge: Edge): number {
    const index = store.index(rule.target?.(edge) ?? edge);
    const id = ids.get(index) ?? ids.size;
    if (id < ids.size) return id;
    ids.set(index, id);
    const chain = lowestLevelOf(edge) < levelOf(edge) ? `:${rows[levels - lowestLevelOf(edge)]}` : '';
    nodes.push({ id, row: levels - levelOf(edge), text: index < TERMINALS ? String(index) : chain });
    return id;
  }
  const pointing = (edge: Edge, seenFrom: number) => ({
    to: idOf(edge),
    text: rule.edgeText?.(edge, seenFrom) ?? '',
  });

  const edges: Picture['edges'][number][] = [...roots].map(([root, edge]) => ({
    root,
    ...pointing(edge, levels),
  }));
  forEachNode(store, rule, roots.values(), (node) => {
    const [from, below] = [idOf(node), lowestLevelOf(node) - 1];
    edges.push(
      { from, dashed: true, ...pointing(store.low(node), below) },
      { from, dashed: false, ...pointing(store.high(node), below) },
    );
  });
  return { rows, nodes, edges };
}
