import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeFileError } from '../../suites/core/file-error.ts';
import { InputError } from '../../suites/core/input-error.ts';

/** Writes a temporary file and renames it, so that no reader ever sees half of the content. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.draft`, content);
    renameSync(`${path}.draft`, path);
  } catch (error) {
    throw new InputError(`${path}: cannot be written: ${describeFileError(error)}`);
  }
}
