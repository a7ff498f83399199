/** A witness that has a `file` is written to the results folder, so that other tools can read it. */
import { z } from 'zod';
import { describeCell } from './naming.ts';
import type { CellRecord } from './record.ts';
import { isTrusted } from './values.ts';

const witnessSchema = z.object({
  file: z.object({ extension: z.string().regex(/^\.[a-z0-9]{1,10}$/), text: z.string() }),
});
const MAX_STEM_LENGTH = 150;

/**
 * Returns the content of each file, keyed by its path in the results folder. A file is named after its
 * cell, without the instance's folders.
 */
export function witnessFiles(records: readonly CellRecord[]): Map<string, string> {
  const files = new Map<string, string>();
  for (const record of records.filter(isTrusted)) {
    const file = witnessSchema.safeParse(record.witness).data?.file;
    if (file === undefined) continue;
    const stem = describeCell({ ...record, instance: record.instance.replace(/^.*[/\\]/s, '') })
      .toLowerCase()
      .replace(/[^a-z0-9_]+/g, '-')
      .slice(-MAX_STEM_LENGTH)
      .replace(/^-/, '');
    let path = `witnesses/${stem}${file.extension}`;
    for (let copy = 2; files.has(path); copy++) path = `witnesses/${stem}.${copy}${file.extension}`;
    files.set(path, file.text);
  }
  return files;
}
