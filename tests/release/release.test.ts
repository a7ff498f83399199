/** The promises to users. Lines may be added to the two lists; no line, and nothing in `format-1/`, may change. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { readResults } from '../../harness/read-results.ts';
import { ddbench, scratch, storedRecords } from '../support/command.ts';
import { contract, names } from './surface.ts';

const FORMAT_1 = join(import.meta.dirname, 'format-1');
const pinned = (file) =>
  readFileSync(join(import.meta.dirname, file), 'utf8')
    .trim()
    .split(/\r?\n/);

test('the exports, commands, flags and fields are those of contract.txt', () => {
  expect(contract().sort()).toEqual(pinned('contract.txt').sort());
});

test('every name of names.txt is still known', () => {
  const known = new Set(names());
  expect(pinned('names.txt').filter((line) => !known.has(line))).toEqual([]);
});

test('a results folder of format 1 is read whole', () => {
  const { run, records } = readResults(FORMAT_1);
  expect(records).toEqual(storedRecords(FORMAT_1));
  expect(run).toMatchObject(JSON.parse(readFileSync(join(FORMAT_1, 'run.json'), 'utf8')));
});

test('a results folder of format 1 is reported and compared', async () => {
  const copy = scratch();
  cpSync(FORMAT_1, copy, { recursive: true });
  expect((await ddbench(['report', copy])).exitCode).toBe(0);
  expect(parse(readFileSync(join(copy, 'records.csv')), { columns: true })).toHaveLength(
    storedRecords(FORMAT_1).length,
  );
  expect((await ddbench(['compare', FORMAT_1, copy])).exitCode).toBe(0);
});
