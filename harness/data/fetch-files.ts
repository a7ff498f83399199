/** Brings a folder up to a manifest. Nothing reaches the disk before its sum is right. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseTar } from 'nanotar';
import { groupBy } from '../../reports/naming.ts';
import type { PublicFile } from '../../suites/data/manifest.ts';
import { unpacked } from '../../suites/formats/packing.ts';
import { fileProblem, InputError, messageOf } from '../../suites/input-error.ts';
import { writeWhole } from '../write-whole.ts';
import { download, type Patience } from './download.ts';

const AT_ONCE = 4;
/** So many addresses in a row, each failing through all its retries, mean that the network is down. */
const HOPELESS = 8;

const sumOf = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

export function isThere({ name, sha256 }: PublicFile, folder: string): boolean {
  const path = join(folder, name);
  try {
    return existsSync(path) && sumOf(readFileSync(path)) === sha256;
  } catch (error) {
    throw new InputError(`${path}: ${fileProblem(error)}`);
  }
}

function memberOf(archive: Buffer, member: string): Uint8Array {
  // A copy, since the library reads the whole memory behind a buffer.
  const bytes = new Uint8Array(unpacked(archive, (cause) => new Error(`its archive ${cause}`)));
  const found = parseTar(bytes).find(({ name }) => name.replace(/^\.\//, '') === member);
  if (found === undefined) throw new Error(`its archive holds no ${member}`);
  return found.data ?? new Uint8Array();
}

/** Says why the file was not kept, if it was not. */
function keep({ name, sha256, member }: PublicFile, downloaded: Buffer, folder: string): string | undefined {
  let bytes: Uint8Array = downloaded;
  try {
    if (member !== undefined) bytes = memberOf(downloaded, member);
  } catch (error) {
    return messageOf(error);
  }
  if (sumOf(bytes) !== sha256) return `its SHA-256 is ${sumOf(bytes)}, and should be ${sha256}`;
  writeWhole(join(folder, name), bytes);
  return undefined;
}

/** `onDone` hears of each file that was tried, with the cause if it failed. */
export async function fetchFiles(
  files: readonly PublicFile[],
  folder: string,
  patience: Patience,
  onDone: (file: PublicFile, cause?: string) => void,
): Promise<void> {
  const waiting = [...groupBy(files, ({ address }) => address)].reverse();
  let failedInRow = 0;
  async function work(): Promise<void> {
    for (let next; failedInRow < HOPELESS && (next = waiting.pop());) {
      const [address, wanted] = next;
      const result = await download(address, patience);
      failedInRow = 'bytes' in result || !result.passing ? 0 : failedInRow + 1;
      for (const file of wanted)
        onDone(file, 'bytes' in result ? keep(file, result.bytes, folder) : result.cause);
    }
  }
  try {
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  } finally {
    waiting.length = 0;
  }
}
