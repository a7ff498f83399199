/** The instance `-`. Each cell reads its instance anew, so standard input is saved as a file first. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../suites/core/input-error.ts';
import type { DataFile } from '../../suites/core/instances.ts';
import { MAX_BYTES, TOO_LARGE } from '../../suites/formats/io/limits.ts';
import { writeAtomically } from '../results/write-atomically.ts';

const NAME = '-';
const SHOWN_NAME = 'standard input';

async function readAll(): Promise<Buffer> {
  if (process.stdin.isTTY) throw new InputError(`${SHOWN_NAME} is a terminal; pipe a file into it`);
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    bytes += chunk.length;
    if (bytes > MAX_BYTES) throw new InputError(`${SHOWN_NAME}: is ${TOO_LARGE}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Calls `use` with the instances, in which a file that lasts as long as the call stands for `-`. */
export async function withStandardInput(
  instances: readonly string[],
  use: (instances: readonly (string | DataFile)[]) => Promise<void>,
): Promise<void> {
  if (!instances.includes(NAME)) return use(instances);
  const content = await readAll();
  const folder = mkdtempSync(join(tmpdir(), 'ddbench-'));
  try {
    const file = { name: NAME, path: join(folder, 'input'), shownAs: SHOWN_NAME };
    writeAtomically(file.path, content);
    await use(instances.map((instance) => (instance === NAME ? file : instance)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
