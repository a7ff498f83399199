/**
 * Draws a sentential diagram and its vtree as plain data. Vtree nodes have the same ids as in a `.vtree`
 * file.
 */
import type { Edge } from '../../kernel/edge.ts';
import type { Box, SententialPicture } from '../picture.ts';
import type { Algebra } from './apply.ts';
import { AT_ONE, AT_ZERO } from './rule.ts';
import { FALSE, UNIT } from './sentential-store.ts';
import { EMPTY } from './vtrees/shape.ts';
import type { VtreeNode } from './vtrees/vtree.ts';

export function drawPicture(
  { kind, store, vtree, rule }: Algebra,
  roots: ReadonlyMap<string, Edge>,
  nameOf: (variable: number) => string,
): SententialPicture {
  const idOf = (node: VtreeNode) =>
    vtree.isLeaf(node) ? 2 * vtree.position(node) - 2 : 2 * vtree.position(vtree.right(node)) - 3;
  const decompositions = new Map<Edge, SententialPicture['decompositions'][number]>();

  function terminalText(f: Edge): string {
    if (f === FALSE) return '⊥';
    if (f === UNIT) return kind.skipped === 'zero' ? 'ε' : '⊤';
    const leaf = store.vtreeOf(f);
    const values = rule.valuesOf(f, leaf);
    return (values === AT_ONE ? '' : values === AT_ZERO ? '¬' : '±') + nameOf(leaf);
  }

  function boxOfTag(tag: Edge): Box {
    const [outer, inner] = [store.vtreeOf(tag), store.inner(tag)];
    if (inner === EMPTY) return { text: vtree.isLeaf(outer) ? `¬${nameOf(outer)}` : `ε${idOf(outer)}` };
    const core = boxOf(store.core(tag));
    return { ...core, text: `ε${idOf(outer)}∖${idOf(inner)} ${core.text}`.trim() };
  }

  function boxOf(f: Edge): Box {
    if (store.isTag(f)) return boxOfTag(f);
    if (store.isTerminal(f)) return { text: terminalText(f) };
    if (!decompositions.has(f)) {
      const elements = Array.from({ length: store.length(f) }, (_, at) => ({
        prime: boxOf(store.prime(f, at)),
        sub: boxOf(store.sub(f, at)),
      }));
      decompositions.set(f, { id: f, vtree: idOf(store.vtreeOf(f)), elements: elements.reverse() });
    }
    return { text: '', to: f };
  }

  const boxes = [...roots].map(([name, root]) => ({ name, box: boxOf(root) }));
  return {
    roots: boxes,
    decompositions: [...decompositions.values()],
    leaves: Array.from({ length: vtree.variables }, (_, at) => ({ id: idOf(at + 1), text: nameOf(at + 1) })),
    forks: vtree
      .innerNodes()
      .map((node) => ({ id: idOf(node), left: idOf(vtree.left(node)), right: idOf(vtree.right(node)) })),
  };
}
