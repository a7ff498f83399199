/** The public benchmark files. Tests that need them are skipped unless DDBENCH_DATA names their folder. */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'csv-parse/sync';
import { detectFormat } from '../../suites/formats/detect.ts';
import { formats } from '../../suites/formats/index.ts';
import { Source } from '../../suites/formats/io/source.ts';

export const hasData = Boolean(process.env.DDBENCH_DATA);

export const dataPath = (...parts) => resolve(join(process.env.DDBENCH_DATA, ...parts));

export const expectedRows = (folder, file = 'expected.csv') =>
  hasData ? parse(readFileSync(dataPath(folder, file)), { columns: true }) : [];

export function readData(folder, file, options = {}) {
  const source = Source.read(dataPath(folder, file));
  return detectFormat(source, formats).read(source, options);
}
