/** A sentential diagram beside its vtree, drawn as in the papers: a circle for a decomposition, two boxes for an element. */
import { z } from 'zod';
import { digraph, FONT, quoteLabel } from '../../variants/diagrams/dot.ts';
import type { Box, SententialPicture } from '../../variants/diagrams/picture.ts';

const box = z.object({ text: z.string(), to: z.int().optional() });

export const sententialSchema = z.object({
  roots: z.array(z.object({ name: z.string(), box })),
  decompositions: z.array(
    z.object({ id: z.int(), vtree: z.int(), elements: z.array(z.object({ prime: box, sub: box })) }),
  ),
  leaves: z.array(z.object({ id: z.int(), text: z.string() })),
  forks: z.array(z.object({ id: z.int(), left: z.int(), right: z.int() })),
});

/** Graphviz interprets backslashes even in an HTML-like label. */
const escapeHtmlLabel = (text: string) =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .replaceAll('\\', '\\\\')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Draws a node as a row of boxes, with the arrows that leave them. */
function boxes(name: string, contents: readonly Box[]): string[] {
  const cells = contents.map(
    ({ text }, at) => `<td port="p${at}" width="18" height="18">${escapeHtmlLabel(text)} </td>`,
  );
  return [
    `${name} [shape=plain, label=<<table border="0" cellborder="1" cellspacing="0"><tr>${cells.join('')}</tr></table>>]`,
    ...contents.flatMap(({ to }, at) => (to === undefined ? [] : `${name}:p${at}:s -> node${to}`)),
  ];
}

export function sententialDot(
  { roots, decompositions, leaves, forks }: SententialPicture,
  title: string,
): string {
  const vtree = [
    `label="vtree"; ${FONT}; fontsize=10; color=gray70; style=rounded`,
    ...leaves.map(({ id, text }) => `vtree${id} [shape=plain, label=${quoteLabel(`${id}: ${text}`)}]`),
    ...forks.flatMap(({ id, left, right }) => [
      `vtree${id} [label="${id}", ordering=out]`,
      ...[left, right].map((child) => `vtree${id} -> vtree${child} [arrowhead=none]`),
    ]),
  ];
  return digraph([
    `graph [label=${quoteLabel(title)}, labelloc=t, ${FONT}, fontsize=12, nodesep=0.18, ranksep=0.28]`,
    `node [shape=circle, width=0.26, height=0.26, margin=0.02, ${FONT}, fontsize=10]`,
    'edge [arrowsize=0.5]',
    `subgraph cluster_vtree { ${vtree.join(';\n    ')} }`,
    ...roots.flatMap(({ name, box: root }, at) => [
      `root${at} [shape=plaintext, label=${quoteLabel(name)}]`,
      ...(root.text === ''
        ? [`root${at} -> node${String(root.to)}`]
        : [`root${at} -> start${at}`, ...boxes(`start${at}`, [root])]),
    ]),
    ...decompositions.flatMap(({ id, vtree: node, elements }) => [
      `node${id} [label="${node}"]`,
      ...elements.flatMap(({ prime, sub }, at) => [
        `node${id} -> element${id}_${at} [arrowhead=none]`,
        ...boxes(`element${id}_${at}`, [prime, sub]),
      ]),
    ]),
  ]);
}
