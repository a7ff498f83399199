/** The reference run, as the repository keeps it. */
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ddbench, jsonLines, ROOT, scratch } from '../support/command.ts';

const REFERENCE = join(ROOT, 'reports', 'reference');
const readVerdicts = (folder) => jsonLines(readFileSync(join(folder, 'verdicts.jsonl'), 'utf8'));

test('its report is drawn from the compressed records, and has the verdicts that are kept', async () => {
  const copy = scratch();
  for (const file of ['run.json', 'records.jsonl.gz']) copyFileSync(join(REFERENCE, file), join(copy, file));
  expect((await ddbench(['report', copy])).exitCode).toBe(0);
  expect(readVerdicts(copy)).toEqual(readVerdicts(REFERENCE));
  const ids = readFileSync(join(copy, 'index.html'), 'utf8').match(/ id="(table|plot)-[^"]+"/g);
  expect(ids.filter((id, at) => ids.indexOf(id) !== at)).toEqual([]);
});

test('it decides nine in ten claims and figures and something of each paper, and has a reason for the rest', () => {
  const verdicts = readVerdicts(REFERENCE).filter(({ paper }) => paper !== null);
  const open = verdicts.filter(({ verdict }) => verdict === 'undecided' || verdict === 'not run');
  expect(open.length).toBeLessThanOrEqual(verdicts.length / 10);
  expect(open.filter(({ remark }) => !remark)).toEqual([]);
  expect(new Set(verdicts.filter((one) => !open.includes(one)).map(({ paper }) => paper)).size).toBe(19);
});
