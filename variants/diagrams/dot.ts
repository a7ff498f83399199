/** Writes a picture of a diagram in Graphviz's DOT language, with each level in a row of its own. */
import type { Picture } from './picture.ts';

/** Graphviz knows the metrics of this font, and it is wider than any fallback that a viewer may use. */
export const FONT = 'fontname="DejaVu Sans"';

/** Graphviz reads both backslashes and entities in a label. */
export const quoteLabel = (text: string): string =>
  `"${text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[\\"]/g, '\\$&')
    .replaceAll('&', '&amp;')}"`;

export const digraph = (statements: readonly string[]): string =>
  `digraph diagram {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`;

export function orderedDot({ rows, nodes, edges }: Picture, title: string): string {
  const roots = edges.filter((edge) => 'root' in edge);
  const rank = (members: readonly string[]) => `{ rank=same; ${members.join('; ')} }`;
  const rowName = (row: number, text: string) =>
    `row${row} [shape=plaintext, fontcolor=gray40, label=${quoteLabel(text)}]`;
  return digraph([
    `graph [label=${quoteLabel(title)}, labelloc=t, ${FONT}, fontsize=12, nodesep=0.22, ranksep=0.16]`,
    `node [shape=circle, width=0.26, height=0.26, margin=0.02, ${FONT}, fontsize=10]`,
    `edge [arrowsize=0.5, ${FONT}, fontsize=9, fontcolor="#b34700"]`,
    rank([
      'top [shape=plaintext, label=""]',
      ...roots.map(({ root }, at) => `root${at} [shape=plaintext, label=${quoteLabel(root)}]`),
    ]),
    ...[...rows, ''].map((name, row) =>
      rank([
        rowName(row, name),
        ...nodes
          .filter((node) => node.row === row)
          .map(
            ({ id, text }) =>
              `node${id} [label=${quoteLabel(text)}${row === rows.length ? ', shape=square' : text === '' ? '' : ', shape=box, style=rounded'}]`,
          ),
      ]),
    ),
    `top -> ${[...rows, ''].map((_, row) => `row${row}`).join(' -> ')} [style=invis, label=" "]`,
    ...roots.map(({ to, text }, at) => `root${at} -> node${to} [label=${quoteLabel(` ${text}`)}]`),
    ...edges
      .filter((edge) => 'from' in edge)
      .map(
        ({ from, to, text, dashed }) =>
          `node${from} -> node${to} [style=${dashed ? 'dashed' : 'solid'}, label=${quoteLabel(text && ` ${text}`)}]`,
      ),
  ]);
}
