/**
 * Downloads the files of a manifest into a folder. A file is written only after its checksum has been
 * verified.
 */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseTar } from 'nanotar';
import { groupBy } from '../../reports/records/group-by.ts';
import { describeFileError } from '../../suites/core/file-error.ts';
import { InputError, messageOf } from '../../suites/core/input-error.ts';
import type { PublicFile } from '../../suites/data/manifest.ts';
import { decompress } from '../../suites/formats/io/compression.ts';
import { writeAtomically } from '../results/write-atomically.ts';
import { download, type RetryPolicy } from './download.ts';

const PARALLEL_DOWNLOADS = 4;
/** If this many addresses in a row fail through all their retries, the network is taken to be down. */
const MAX_FAILURES_IN_A_ROW = 8;

const computeSha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

export function isDownloaded({ name, sha256 }: PublicFile, folder: string): boolean {
  const path = join(folder, name);
  try {
    return existsSync(path) && computeSha256(readFileSync(path)) === sha256;
  } catch (error) {
    throw new InputError(`${path}: ${describeFileError(error)}`);
  }
}

function extractMember(archive: Buffer, member: string): Uint8Array {
  // The bytes are copied, since the tar library reads the whole `ArrayBuffer` behind a buffer.
  const bytes = new Uint8Array(decompress(archive, (cause) => new Error(`its archive ${cause}`)));
  const found = parseTar(bytes).find(({ name }) => name.replace(/^\.\//, '') === member);
  if (found === undefined) throw new Error(`its archive holds no ${member}`);
  return found.data ?? new Uint8Array();
}

/** Verifies and saves a file. Returns the reason if it was not saved. */
function verifyAndSave(
  { name, sha256, member }: PublicFile,
  downloaded: Buffer,
  folder: string,
): string | undefined {
  let bytes: Uint8Array = downloaded;
  try {
    if (member !== undefined) bytes = extractMember(downloaded, member);
  } catch (error) {
    return messageOf(error);
  }
  if (computeSha256(bytes) !== sha256)
    return `its SHA-256 is ${computeSha256(bytes)}, and should be ${sha256}`;
  writeAtomically(join(folder, name), bytes);
  return undefined;
}

/** `onDone` is called for each file that was tried, with the cause if it failed. */
export async function fetchFiles(
  files: readonly PublicFile[],
  folder: string,
  retryPolicy: RetryPolicy,
  onDone: (file: PublicFile, cause?: string) => void,
): Promise<void> {
  const waiting = [...groupBy(files, ({ address }) => address)].reverse();
  let failedInRow = 0;
  async function work(): Promise<void> {
    for (let next; failedInRow < MAX_FAILURES_IN_A_ROW && (next = waiting.pop());) {
      const [address, wanted] = next;
      const result = await download(address, retryPolicy);
      failedInRow = 'bytes' in result || !result.transient ? 0 : failedInRow + 1;
      for (const file of wanted)
        onDone(file, 'bytes' in result ? verifyAndSave(file, result.bytes, folder) : result.cause);
    }
  }
  try {
    await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, work));
  } finally {
    waiting.length = 0;
  }
}
