/** Starts the built command line, as a user does. */
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');
export const MAIN = join(ROOT, 'dist', 'harness', 'main.js');
export const UNRULY = join(import.meta.dirname, 'unruly-variants.mjs');

export const ddbench = (args, options = {}) =>
  execa(process.execPath, [MAIN, ...args], { reject: false, ...options });

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export async function recordsOf(args, options = {}) {
  const { stdout, stderr, exitCode } = await ddbench([...args, '--json'], options);
  return { records: jsonLines(stdout), stderr, exitCode };
}

export const storedRecords = (folder) => jsonLines(readFileSync(join(folder, 'records.jsonl'), 'utf8'));

/** A folder that is removed when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'ddbench test é '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
