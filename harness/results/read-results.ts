/** Reads a results folder, or says in one line what is wrong with it. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { z } from 'zod';
import { type CellRecord, FORMAT, recordSchema } from '../../reports/records/record.ts';
import { type Results, type Run, runSchema } from '../../reports/records/run.ts';
import { describeFileError } from '../../suites/core/file-error.ts';
import { InputError } from '../../suites/core/input-error.ts';
import { decode } from '../../suites/formats/io/decode.ts';
import { validateSchema } from '../planning/validate-schema.ts';
import { crossCheck } from './agreement.ts';

export const RECORDS_FILE = 'records.jsonl';
/** A folder that is kept for long may have this in its place. */
export const COMPRESSED_RECORDS_FILE = `${RECORDS_FILE}.gz`;
export const RUN_FILE = 'run.json';

function readText(path: string): string {
  try {
    const bytes = readFileSync(path);
    return decode(path.endsWith('.gz') ? gunzipSync(bytes) : bytes);
  } catch (error) {
    throw new InputError(`${path}: ${describeFileError(error)}`);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function parseStored<Value>(text: string, schema: z.ZodType<Value>, place: string): Value {
  const value = parseJson(text);
  if (value === undefined) throw new InputError(`${place}: is not valid JSON`);
  const format = typeof value === 'object' && value !== null && 'format' in value ? value.format : undefined;
  if (typeof format === 'number' && format > FORMAT) {
    throw new InputError(
      `${place}: has format ${format}, and this ddbench reads up to format ${FORMAT}; upgrade it`,
    );
  }
  return validateSchema(schema, value, place);
}

/** If the run may have been killed, a truncated last line is ignored. */
export function readRecords(path: string, mayBeCutShort = false): CellRecord[] {
  const lines = readText(path).split('\n');
  if (mayBeCutShort && parseJson(lines[lines.length - 1]) === undefined) lines.pop();
  return lines.flatMap((line, at) =>
    line.trim() === '' ? [] : parseStored(line, recordSchema, `${path}:${at + 1}`),
  );
}

export function readRun(folder: string): Run {
  const path = join(folder, RUN_FILE);
  if (existsSync(path)) return parseStored(readText(path), runSchema, path);
  throw new InputError(
    `${folder}: ${existsSync(folder) ? `is not a results folder: it has no ${RUN_FILE}` : 'no such folder'}`,
  );
}

/**
 * With `isResuming`, a truncated last line is ignored in a finished run too, since its cell will be run
 * again.
 */
export function readResults(folder: string, isResuming = false): Results {
  const run = readRun(folder);
  const paths = [RECORDS_FILE, COMPRESSED_RECORDS_FILE].map((file) => join(folder, file));
  const recordsPath = paths.find((path) => existsSync(path)) ?? paths[0];
  if (run.finished !== undefined && !isResuming) return { run, records: readRecords(recordsPath) };
  return { run, records: existsSync(recordsPath) ? crossCheck(readRecords(recordsPath, true)) : [] };
}
