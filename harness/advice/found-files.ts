/** Keeps what a search has found, such as an order, in a file that other variants and later commands can read. */
import { createHash } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import type { SolvedRecord } from '../../reports/records/record.ts';
import { listRecordFiles } from '../../reports/records/witness-files.ts';
import { cacheFolder } from '../../suites/core/cache-folder.ts';
import { InputError } from '../../suites/core/input-error.ts';
import type { Option } from '../../suites/core/options.ts';
import { writeAtomically } from '../results/write-atomically.ts';

const MAX_STEM_LENGTH = 40;
const HASH_DIGITS = 8;

export class FoundFiles {
  /** For each path, the record of the first search that found its content. */
  readonly origins = new Map<string, SolvedRecord>();
  readonly #folders: readonly string[];

  /** Without a results folder, the files go into the cache, since the advised command may name one. */
  constructor(out?: string) {
    this.#folders =
      out === undefined
        ? [join(cacheFolder(), 'advice'), join(tmpdir(), 'ddbench-advice')]
        : [join(out, 'witnesses')];
  }

  /** Returns the path of the file that `option` can read. It is named by its content, so equal finds share one. */
  keep(record: SolvedRecord, option: Option): string | undefined {
    const file = listRecordFiles(record).find(({ extension }) => extension === option.extension);
    if (file === undefined) return undefined;
    const stem = parse(record.instance).name.replace(/\W+/g, '-').slice(0, MAX_STEM_LENGTH).replace(/^-/, '');
    const hash = createHash('sha256').update(file.text).digest('hex').slice(0, HASH_DIGITS);
    for (const folder of this.#folders) {
      const path = join(folder, `${stem === '' ? 'input' : stem}-${hash}${file.extension}`);
      if (this.origins.has(path)) return path;
      try {
        writeAtomically(path, file.text);
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      this.origins.set(path, record);
      return path;
    }
    return undefined;
  }
}
