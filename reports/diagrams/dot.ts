/** Reads the picture of a record, and writes it in Graphviz's DOT language. */
import { z } from 'zod';
import { orderedDot } from '../../variants/diagrams/dot.ts';
import type { Picture, SententialPicture } from '../../variants/diagrams/picture.ts';
import type { CellRecord } from '../records/record.ts';
import { isTrusted } from '../records/values.ts';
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
