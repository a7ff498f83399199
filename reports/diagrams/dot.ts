/** Writes a picture of a diagram in Graphviz's DOT language, with each level in a row of its own. */
import { z } from 'zod';
import type { Picture, SententialPicture } from '../../variants/diagrams/picture.ts';
import type { CellRecord } from '../records/record.ts';
import { isTrusted } from '../records/values.ts';
import { digraph, FONT, quoteLabel } from './notation.ts';
import { sententialDot, sententialSchema } from './sentential.ts';

const pointing = { to: z.int(), text: z.string() };
const orderedSchema = z.object({
  rows: z.array(z.string()),
  nodes: z.array(z.object({ id: z.int(), row: z.int(), text: z.string() })),
  edges: z.array(
    z.union([
      z.object({ ...pointing, root: z.string() }),
      z.object({ ...pointing, from: z.int(), dashed: z.boolean() }),
    ]),
  ),
});
const witnessSchema = z.object({ picture: z.union([orderedSchema, sententialSchema]) });

export function readPicture(record: CellRecord): Picture | SententialPicture | undefined {
  return isTrusted(record) ? witnessSchema.safeParse(record.witness).data?.picture : undefined;
}

export const toDot = (picture: Picture | SententialPicture, title: string): string =>
  'rows' in picture ? orderedDot(picture, title) : sententialDot(picture, title);

function orderedDot({ rows, nodes, edges }: Picture, title: string): string {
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
