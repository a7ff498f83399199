import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog } from '../../../suites/core/catalog.ts';
import type { Loaded } from '../../../suites/core/load.ts';
import { findByName } from '../../../suites/core/names.ts';
import {
  PROGRAM_EXTENSION,
  PROGRAM_FORMAT,
  PROGRAM_TASK,
  writeProgram,
} from '../../../suites/peers/program-text.ts';
import type { Compilation } from '../../../suites/tasks/boolean/compile-kinds.ts';
import type { Cell } from '../../planning/cell.ts';
import { SCRATCH_VARIABLE } from './protocol.ts';

/** Implements `Host.fileOf`: writes the instance in the named format, for an outside program to read. */
export function writeInstanceFile(
  { file, name: { task } }: Cell,
  { problem }: Loaded,
  input: unknown,
  { formats }: Catalog,
  name?: string,
): string | undefined {
  if (name === undefined) return file?.path;
  const { write, extensions } =
    name === PROGRAM_FORMAT
      ? {
          write: () => (task === PROGRAM_TASK ? writeProgram(input as Compilation) : undefined),
          extensions: [PROGRAM_EXTENSION],
        }
      : findByName('format', name, formats);
  const [text, folder] = [write?.(problem), process.env[SCRATCH_VARIABLE]];
  if (text === undefined || folder === undefined) return undefined;
  const path = join(folder, `instance${extensions[0]}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(path, text);
  return path;
}
