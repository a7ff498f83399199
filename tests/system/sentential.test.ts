import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { publishedColumn, rowFile, ROWS } from '../../suites/experiments/boolean/tagged-sdd-table.ts';
import { ddbench, recordsOf, scratch } from '../support/command.ts';
import { dataPath, expectedRows, hasData, readData } from '../support/data.ts';

const run = (instance, variants, ...more) =>
  recordsOf(['run', instance, '--with', variants, '--repeat', '1', ...more]);

test('the vtree that a search wrote gives the same diagram when it is read', async () => {
  const out = join(scratch(), 'out');
  const searched = await run('adder-cnf:2', 'tsdd', '--set', 'vtree=search', '--out', out);
  const path = join(out, 'witnesses', readdirSync(join(out, 'witnesses'))[0]);
  const again = join(scratch(), 'again');
  const read = await run(
    'adder-cnf:2',
    'tsdd',
    '--set',
    `vtree=${path}`,
    '--set',
    'vtree=structure',
    '--out',
    again,
  );
  const [found, same, unsearched] = [...searched.records, ...read.records].map(({ metrics }) => metrics.size);
  expect(same).toBe(found);
  expect(found).toBeLessThan(unsearched);
  expect(Object.keys(JSON.parse(readFileSync(join(again, 'run.json'), 'utf8')).checksums)).toEqual([path]);
});

test('a vtree that does not fit is refused in one line, before anything runs', async () => {
  const path = join(scratch(), 'small.vtree');
  writeFileSync(path, 'vtree 3\nL 0 1\nL 2 9\nI 1 0 2\n');
  const { records, stderr, exitCode } = await run('adder:2', 'fbdd,sdd', '--set', `vtree=${path}`);
  expect([records, exitCode]).toEqual([[], 2]);
  expect(stderr).toMatch(/^.*small\.vtree:3: there is no variable 9: the instance has 1 to 4$/);
});

test('draw shows the diagram and its vtree', async () => {
  const out = join(scratch(), 'adder.dot');
  await ddbench(['draw', 'adder:1', '--with', 'sdd', '--out', out]);
  expect(readFileSync(out, 'utf8')).toMatch(/vtree0 .*"0: a0"[^]*vtree1 -> vtree2[^]*>¬b0 </);
});

test.skipIf(!hasData)('the files have the clauses of their rows in Table I', () => {
  const files = new Set(expectedRows('cnf').map(({ file }) => `cnf/${file}`));
  const present = ROWS.filter(([name]) => files.has(rowFile(name)));
  expect(present).toHaveLength(36);
  for (const [name, , clauses] of present) expect(readData('.', rowFile(name)).clauses).toHaveLength(clauses);
});

test.skipIf(!hasData)('b1 has its known count, in diagrams no larger than the published ones', async () => {
  const file = rowFile('b1');
  const { models } = expectedRows('cnf').find((row) => `cnf/${row.file}` === file);
  const { records } = await run(
    dataPath(file),
    'sdd,zsdd,tsdd',
    '--task',
    'compile',
    '--set',
    'vtree=sdd-search',
  );
  expect(records.map(({ answer }) => answer.counts)).toEqual([[models], [models], [models]]);
  for (const { variant, metrics } of records)
    expect(metrics.size).toBeLessThanOrEqual(publishedColumn(variant.toUpperCase())[file]);
});
