/** Generates or reads the problem of an instance. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Cell } from '../../harness/planning/cell.ts';
import { SCRATCH_VARIABLE } from '../../harness/running/child/protocol.ts';
import type { Problem } from '../../variants/problems/problem.ts';
import { Source } from '../formats/io/source.ts';
import type { Catalog } from './catalog.ts';
import { findByName } from './names.ts';
import type { Answer } from './task.ts';

export interface Loaded {
  readonly problem: Problem;
  /** Returns the family's known answer, if it has one. Computing it may take a while. */
  readonly known: () => { readonly answer: Answer; readonly by: string } | undefined;
}

export function load({ name, file }: Pick<Cell, 'name' | 'file'>, catalog: Catalog): Loaded {
  const { family = '', size = 0, task, options } = name;
  if (file !== undefined) {
    const problem = findByName('format', file.format, catalog.formats).read(Source.read(file.path), options);
    return { problem, known: () => undefined };
  }
  const generator = findByName('family', family, catalog.families).tasks[task];
  return {
    problem: generator.problem(size, options),
    known() {
      const answer = generator.answer?.(size, options);
      return answer && { answer, by: generator.knownBy ?? "the family's known answer" };
    },
  };
}

export function writeInstanceFile(
  { file }: Cell,
  { problem }: Loaded,
  { formats }: Catalog,
  name?: string,
): string | undefined {
  if (name === undefined) return file?.path;
  const { write, extensions } = findByName('format', name, formats);
  const [text, folder] = [write?.(problem), process.env[SCRATCH_VARIABLE]];
  if (text === undefined || folder === undefined) return undefined;
  const path = join(folder, `instance${extensions[0]}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(path, text);
  return path;
}
