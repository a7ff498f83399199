/** A witness's `file`, and an order that was searched for, are written out so that other tools can read them. */
import { z } from 'zod';
import { describeCell } from './naming.ts';
import type { CellRecord, SolvedRecord } from './record.ts';
import { isTrusted } from './values.ts';

const witnessSchema = z.object({
  file: z.object({ extension: z.string().regex(/^\.[a-z0-9]{1,10}$/), text: z.string() }),
});
const MAX_STEM_LENGTH = 150;

export function listRecordFiles({ witness, order }: SolvedRecord): { extension: string; text: string }[] {
  const file = witnessSchema.safeParse(witness).data?.file;
  const text = order?.map((line) => `${line}\n`).join('');
  return [
    ...(file === undefined ? [] : [file]),
    ...(text === undefined ? [] : [{ extension: '.order', text }]),
  ];
}

/**
 * Returns the content of each file, keyed by its path in the results folder. A file is named after its
 * cell, without the instance's folders.
 */
export function witnessFiles(records: readonly CellRecord[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const record of records.filter(isTrusted)) {
    const own = listRecordFiles(record);
    if (own.length === 0) continue;
    const stem = describeCell({ ...record, instance: record.instance.replace(/^.*[/\\]/s, '') })
      .toLowerCase()
      .replace(/[^a-z0-9_]+/g, '-')
      .slice(-MAX_STEM_LENGTH)
      .replace(/^-/, '');
    for (const { extension, text } of own) {
      let path = `witnesses/${stem}${extension}`;
      for (let copy = 2; files.has(path); copy++) path = `witnesses/${stem}.${copy}${extension}`;
      files.set(path, text);
    }
  }
  return files;
}
