/** The results of the second release, which added turns, strategies and files of limits to format 1. */
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { readResults } from '../../harness/read-results.ts';
import { ddbench, scratch, storedRecords } from '../support/command.ts';

const FOLDER = join(import.meta.dirname, 'format-1-second');

test('a results folder of the second release is read whole', () => {
  const { run, records } = readResults(FOLDER);
  expect(records).toEqual(storedRecords(FOLDER));
  expect(run).toEqual(JSON.parse(readFileSync(join(FOLDER, 'run.json'), 'utf8')));
});

test('a results folder of the second release is reported and compared', async () => {
  const copy = scratch();
  cpSync(FOLDER, copy, { recursive: true });
  expect((await ddbench(['report', copy])).exitCode).toBe(0);
  expect(parse(readFileSync(join(copy, 'records.csv')), { columns: true })).toHaveLength(
    storedRecords(FOLDER).length,
  );
  expect((await ddbench(['compare', '--strict', FOLDER, copy])).exitCode).toBe(0);
});
